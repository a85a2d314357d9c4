import { take } from '../../util/collections';
import type { GlossedFeature } from '../../gen/vocabulary/morphology';
import { explainParse, type ParseAccount } from '../../gen/vocabulary/parse-account';
import { writeList, type Structure } from '../../gen/vocabulary/structures';
import { VocabularyGen } from '../../gen/vocabulary/vocabulary-gen';
import type { Verdict } from '../../theory/results';
import { unsuitable } from '../failure';
import { inquiring } from '../inquiry';
import { onlyRanked } from '../refusals';
import type { Session } from '../session';

const GRAMMARS = onlyRanked('The paradigm');

const MOST_POSSIBLE = 600;
const WINNERS_LISTED = 3;

export interface ParadigmEntry {
  structures: GlossedFeature[][];
  verdict: Verdict;
  /** Its place among the file's inputs, if it is one. */
  index?: number;
}

export interface Paradigm {
  /** The file's inputs, and then the other possible ones. */
  entries: ParadigmEntry[];
  /** Whether those others were left out, being too many. */
  tooMany: boolean;
}

function genOf(session: Session): VocabularyGen {
  const gen = session.gen();
  if (gen instanceof VocabularyGen) return gen;
  throw unsuitable('This is only for analyses of morphology, which say “gen vocabulary”.');
}

/** The same for lists that differ only in the order of attributes. */
function keyOf(list: readonly Structure[]): string {
  return JSON.stringify(list.map(({ values }) => [...values].sort()));
}

export function paradigm(session: Session): Paradigm {
  const gen = genOf(session);
  const grammar = session.grammar(GRAMMARS);
  const own = session.analysis.inputs.map(({ problem }) => gen.listOf(problem));
  const possible = take(gen.possible?.list() ?? [], MOST_POSSIBLE + 1);
  const tooMany = possible.length > MOST_POSSIBLE;
  const known = new Set(own.map(keyOf));
  const lists = [...own, ...(tooMany ? [] : possible.filter((list) => !known.has(keyOf(list))))];
  const entries = lists.map((list, index): ParadigmEntry => {
    const isOwn = index < own.length;
    return {
      structures: list.map(({ features }) => gen.morphology.glossed(features)),
      verdict: session.evaluate(grammar, isOwn ? index : writeList(list)).verdict(WINNERS_LISTED),
      ...(isOwn && { index }),
    };
  });
  return { entries, tooMany };
}

/** How a word is parsed: its cuts, what each inference leaves of the possible inputs, and the inputs that pass. */
export function parseSteps(session: Session, { output }: { output: string }): ParseAccount {
  const gen = genOf(session);
  return inquiring(session, session.grammar(GRAMMARS), ({ grammar }) =>
    explainParse(gen.morphology, gen.parser.begin(output, grammar.strata)),
  );
}
