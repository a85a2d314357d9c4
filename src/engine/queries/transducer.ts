import { chain, shortestPath, stateCount, type Automaton } from '../../automata/automaton';
import { take } from '../../util/collections';
import { follow } from '../../automata/determinize';
import { isInfinite } from '../../automata/strings';
import { isReservedInAtt, writeAtt, writeSymbolTable } from '../../formats/att';
import { withInputs } from '../../gen/pairs/inputs';
import { listForms, outputSide } from '../../gen/pairs/outputs';
import { compareRankings, type Contrast } from '../../gen/strings/compile/compare';
import { diagramOf, type Diagram } from '../../gen/strings/compile/diagram';
import type { MarksRead } from '../../gen/strings/compile/whole-grammar';
import { StringGen } from '../../gen/strings/string-gen';
import { DEFAULT_LIMIT } from '../../theory/evaluation';
import { mergeForms } from '../../theory/forms';
import type { Verdict } from '../../theory/results';
import { unsuitable } from '../failure';
import { inquiring, inquiryOf } from '../inquiry';
import { onlyRanked } from '../refusals';
import type { Session } from '../session';

const GRAMMARS = onlyRanked('Compiling a transducer');

const DIFFERENCES_SHOWN = 8;

interface MarksOption {
  marks?: MarksRead;
}

export interface Compiled {
  states: number;
  arcs: number;
  /** The marks that it does not read in an input. */
  unread: string[];
}

export interface Transduction extends Pick<Verdict, 'input' | 'winners' | 'more' | 'infinite'> {
  /** The states that one shortest winner passes through. */
  path: number[];
}

/** The whole grammar as one transducer, with a diagram unless it is too large for one. */
export function transducer(session: Session, args: MarksOption): Compiled & { diagram?: Diagram } {
  const { gen, automaton, facts } = compiled(session, args);
  return { ...facts, diagram: diagramOf(automaton, gen.assessors) };
}

/** The same in AT&T text, with its symbol table. */
export function att(session: Session, args: MarksOption): Compiled & { text: string; symbols: string } {
  const { space } = stringGen(session).model;
  const { names } = space.inventory;
  const reserved = names.find(isReservedInAtt);
  if (reserved) {
    throw unsuitable(
      `In AT&T text a name between two @ signs has a meaning of its own. Rename the symbol “${reserved}”.`,
    );
  }
  const { automaton, facts } = compiled(session, args);
  const sides = {
    names,
    input: (pair: number) => space.read(pair),
    output: (pair: number) => space.written(pair),
  };
  return { ...facts, text: writeAtt(automaton, sides), symbols: writeSymbolTable(sides) };
}

/** The winners for one input, read off the transducer. */
export function transduce(
  session: Session,
  args: MarksOption & { input: string; limit?: number },
): Transduction {
  const { limit = DEFAULT_LIMIT } = args;
  const { problem, segments } = session.input(args.input);
  const { gen, automaton, facts } = compiled(session, args);
  const { space } = gen.model;
  if (!problem.form)
    throw unsuitable(
      'A transducer reads inputs of one morpheme, with no stress mark. The tableau takes any input.',
    );
  if (segments)
    throw unsuitable(
      'This form would add to the file’s segments, and the transducer is for those that it has now. Add the form as an input first.',
    );
  const { symbols } = problem.form;
  const mark = symbols.find((symbol) => facts.unread.includes(symbol));
  if (mark) throw unsuitable(`This transducer does not read “${mark}” in an input.`);
  const winners = withInputs(space, automaton, chain(space.symbolsOf({ symbols })), session.budget);
  const outputs = outputSide(space, winners);
  const found = take(mergeForms([listForms(space, outputs, session.budget)]), limit + 1);
  const shortest = shortestPath(winners);
  const path = shortest ? [0] : [];
  for (const arc of shortest?.arcs ?? [])
    path.push(follow(automaton, path[path.length - 1], winners.label[arc]));
  return {
    input: problem.input,
    winners: found.slice(0, limit).map(({ text }) => text),
    more: found.length > limit,
    infinite: isInfinite(outputs),
    path,
  };
}

/** The shortest possible inputs whose winners change under another ranking, written as after `rank`. */
export function contrast(
  asked: Session,
  { rank, limit = DIFFERENCES_SHOWN, varied = false }: { rank: string; limit?: number; varied?: boolean },
): Contrast {
  const session = asked.including(rank);
  const grammar = session.grammar(GRAMMARS);
  const gen = stringGen(session);
  const ranking = session.readRanking(rank, 'the other ranking');
  const other = inquiryOf(session, grammar.reranked(ranking));
  return compareRankings(gen, [inquiryOf(session, grammar), other], limit, varied);
}

function stringGen(session: Session): StringGen {
  const gen = session.gen();
  if (gen instanceof StringGen && gen.views.includes('transducer')) return gen;
  throw unsuitable(
    'Only an analysis of plain strings, with no grammar or reduplication, ' +
      'can be compiled into a transducer. This one can be evaluated one input at a time.',
  );
}

function compiled(
  session: Session,
  { marks = 'all if easy' }: MarksOption,
): { gen: StringGen; automaton: Automaton; facts: Compiled } {
  const grammar = session.grammar(GRAMMARS);
  const gen = stringGen(session);
  const { automaton, unread } = inquiring(session, grammar, (inquiry) =>
    gen.parser.transducer(inquiry, marks),
  );
  const { names } = gen.model.space.inventory;
  const facts = {
    states: stateCount(automaton),
    arcs: automaton.label.length,
    unread: unread.map((mark) => names[mark]),
  };
  return { gen, automaton, facts };
}
