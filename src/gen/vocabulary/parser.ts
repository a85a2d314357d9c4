// Parsing (Trommer 1999, section 1.8): cut the word into items in every way, narrow the automaton of inputs by what
// each cut implies, and test what is left by generation. Narrowing never drops an input that generates the word, and
// the test admits no other, so the result is that of generating every input.
import { trim, type Automaton } from '../../automata/automaton';
import { take } from '../../util/collections';
import { isEmpty } from '../../automata/lattice';
import { canonical } from '../../automata/minimize';
import { union } from '../../automata/regular';
import { isInfinite } from '../../automata/strings';
import type { InputStatement } from '../../language/inputs';
import type { Criterion, Form } from '../../theory/candidates';
import { survivors } from '../../theory/optima';
import { Unparsable, type Inquiry, type Parser, type Parses } from '../../theory/parsing';
import { EvalNode } from '../../theory/eval-node';
import { Reasoner, type Inference, type Structures } from './inferences';
import { ItemSet } from './item-set';
import { InputMorphology, type Morphology } from './morphology';
import { withNone, withSome, type LabelTest } from './narrowing';
import type { PossibleInputs } from './possible-inputs';
import { writeList, type Structure } from './structures';
import { plainWord } from './words';

/** Past this many ways to cut a word, inferring from each would cost more than it saves. */
const MOST_CUTS = 200;

const NEEDS_INPUTS =
  'Parsing chooses among the possible inputs, so the analysis must list them. ' +
  'Give it an “inputs” line with no * or + outside the square brackets, such as: inputs [cat=v] [cat=agr ±1 ±pl]';

export interface Cut {
  pairs: number[];
  inferences: Inference[];
}

function among(structures: Structures): LabelTest {
  const bits = structures.toString(2);
  return (label) => bits[bits.length - 1 - label] === '1';
}

/** The parsing of one word under one ranking. */
export class WordParse {
  /** Every way to cut the word; undefined if they are too many to reason from. */
  readonly cuts?: Cut[];
  /** The cuts as a minimal automaton. */
  private readonly readings: Automaton;

  constructor(
    private readonly morphology: Morphology,
    readonly possible: PossibleInputs,
    private readonly strata: readonly Criterion[][],
    word: string,
  ) {
    const { words, budget } = morphology;
    this.readings = trim(canonical(words.meaning(morphology.everything(), word), budget)).automaton;
    const cuts = take(words.strings(this.readings), MOST_CUTS + 1);
    const reasoner = new Reasoner(morphology, possible.compiled().structures, strata);
    if (cuts.length <= MOST_CUTS)
      this.cuts = cuts.map((pairs) => ({ pairs, inferences: reasoner.inferences(pairs) }));
  }

  /** The inputs among these that agree with the inferences. */
  narrow(inputs: Automaton, inferences: readonly Inference[]): Automaton {
    const { budget } = this.morphology;
    const excluded = inferences.reduce(
      (all, { kind, structures }) => (kind === 'present' ? all : all | structures),
      0n,
    );
    return inferences
      .filter(({ kind }) => kind === 'present')
      .reduce(
        (left, { structures }) => withSome(left, among(structures), budget),
        withNone(inputs, among(excluded), budget),
      );
  }

  /** The inputs that some cut leaves. */
  suspects(): Automaton {
    const { automaton } = this.possible.compiled();
    const left = this.cuts
      ?.map(({ inferences }) => this.narrow(automaton, inferences))
      .filter((part) => !isEmpty(part));
    return left ? trim(union(left, this.morphology.budget)).automaton : automaton;
  }

  /** The suspects that generate the word. */
  *inputs(): Generator<Structure[]> {
    for (const input of this.possible.list(this.suspects())) if (this.generates(input)) yield input;
  }

  private generates(input: readonly Structure[]): boolean {
    const { budget } = this.morphology;
    const gen = new EvalNode(ItemSet.gen(new InputMorphology(this.morphology, input)));
    return survivors(gen, this.strata, budget).some(
      ({ set }) => set instanceof ItemSet && set.meets(this.readings),
    );
  }
}

export class WordParser implements Parser {
  constructor(
    private readonly morphology: Morphology,
    private readonly possible?: PossibleInputs,
  ) {}

  readOutput({ form: { text } }: InputStatement): Form {
    return { text, symbols: [text] };
  }

  begin(word: string, strata: readonly Criterion[][]): WordParse {
    const { possible } = this;
    if (!possible || isInfinite(possible.compiled().automaton)) throw new Unparsable(NEEDS_INPUTS);
    return new WordParse(this.morphology, possible, strata, plainWord(word));
  }

  parse({ text }: Form, { grammar }: Inquiry): Parses {
    const parse = this.begin(text, grammar.strata);
    function* inputs(): Generator<string> {
      for (const input of parse.inputs()) yield writeList(input);
    }
    return { inputs: inputs(), infinite: false };
  }
}
