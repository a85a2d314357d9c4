// A parse told step by step, as plain data for the parse box.
import { take } from '../../util/collections';
import { isEmpty } from '../../automata/lattice';
import type { Span } from '../../language/text';
import type { Inference } from './inferences';
import type { Morphology } from './morphology';
import type { Cut, WordParse } from './parser';
import type { PossibleInputs } from './possible-inputs';
import { writeList } from './structures';
import type { Item, Vocabulary } from './vocabulary';

const CUTS_SHOWN = 6;
const INPUTS_SHOWN = 50;

export interface ShownItem {
  form: string;
  gloss: string;
  span: Span;
}

export interface ParseReason {
  kind: Inference['kind'];
  item: ShownItem;
  /** The criterion that would have brought an absent item in, and the item whose place it would have taken. */
  criterion?: string;
  instead?: string;
  /** The number of inputs that are left after it. */
  left: number;
}

export interface CutAccount {
  items: ShownItem[];
  /** Without those on absent items that rule out nothing more. */
  steps: ParseReason[];
}

export interface ParseAccount {
  possible: number;
  /** The first few of `cutCount` ways to cut the word. That is null if they were too many to reason from. */
  cuts: CutAccount[];
  cutCount: number | null;
  /** How many inputs some cut leaves, to be tested by generation. */
  suspects: number;
  inputs: { input: string; heading: string }[];
  more: boolean;
}

function countOf(possible: PossibleInputs, inputs = possible.compiled().automaton): number {
  return isEmpty(inputs) ? 0 : Number(possible.count(inputs));
}

function shown(vocabulary: Vocabulary, { form, features, span }: Item): ShownItem {
  return { form, gloss: vocabulary.glosses(features), span };
}

/** Narrows the possible inputs by one inference at a time. */
function stepsOf(vocabulary: Vocabulary, parse: WordParse, inferences: readonly Inference[]): ParseReason[] {
  const steps: ParseReason[] = [];
  const all = countOf(parse.possible);
  let inputs = parse.possible.compiled().automaton;
  for (const inference of inferences) {
    const before = steps.at(-1)?.left ?? all;
    if (before === 0) break;
    inputs = parse.narrow(inputs, [inference]);
    const left = countOf(parse.possible, inputs);
    const step = { kind: inference.kind, item: shown(vocabulary, inference.item), left };
    if (!('criterion' in inference)) steps.push(step);
    else if (left < before)
      steps.push({
        ...step,
        criterion: inference.criterion,
        ...('by' in inference && { instead: inference.by.form }),
      });
  }
  return steps;
}

export function explainParse({ vocabulary }: Morphology, parse: WordParse): ParseAccount {
  const { possible, cuts } = parse;
  const account = ({ pairs, inferences }: Cut): CutAccount => ({
    items: pairs
      .map((pair) => vocabulary.item(pair))
      .map((item) => ({ ...shown(vocabulary, item), gloss: vocabulary.itemGloss(item) })),
    steps: stepsOf(vocabulary, parse, inferences),
  });
  const inputs = take(parse.inputs(), INPUTS_SHOWN + 1);
  return {
    possible: countOf(possible),
    cuts: (cuts ?? []).slice(0, CUTS_SHOWN).map(account),
    cutCount: cuts?.length ?? null,
    suspects: countOf(possible, parse.suspects()),
    inputs: inputs
      .slice(0, INPUTS_SHOWN)
      .map((list) => ({ input: writeList(list), heading: vocabulary.heading(list) })),
    more: inputs.length > INPUTS_SHOWN,
  };
}
