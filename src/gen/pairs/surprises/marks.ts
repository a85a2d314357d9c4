// Marks that Gen never places, and brackets that it places anywhere.
import type { Mistake } from '../../../language/document';
import * as mistake from '../../../language/mistakes/surprises';
import { statementsOf } from '../../../language/outline';
import { atomsOf, NOTHING, type Pattern } from '../../../language/pattern';
import { patternsOf } from '../../../language/rules';
import type { PairModel } from '../model';
import type { PairGen } from '../pair-gen';
import { CHECK_STEPS, definitionsOf, type Subject } from './subject';

const BRACKETS = ['()', '[]', '{}', '<>', '⟨⟩'].map((pair) => [...pair]);

export function absentMarks({ model, pairGen, constraints, problems }: Subject): Mistake[] {
  const { document, inventory } = model.scope;
  const { outline, budget } = model.reading;
  // Such a file's inputs are given elsewhere.
  if (problems.length === 0 || statementsOf(outline, 'inputs').length > 0) return [];
  const unwritten = unwrittenMarks(model);
  const gen = unwritten.length > 0 ? budget.attempt(CHECK_STEPS, pairGen) : undefined;
  const absent = new Set(gen ? neverMade(gen, unwritten) : []);
  if (absent.size === 0) return [];
  const canSyllabify = inventory.prosody !== undefined || Boolean(model.scope.having('syl', '+')?.size);
  return constraints.flatMap(({ statement, rule }) => {
    const named = setsIn(rule ? patternsOf(rule) : [])
      .filter((set) => set.size <= absent.size && [...set].every((symbol) => absent.has(symbol)))
      .flatMap((set) => [...set]);
    const marks = [...absent].filter((mark) => named.includes(mark)).map((mark) => inventory.names[mark]);
    return marks.length > 0 ? mistake.absentMarks(statement.name, marks, document, canSyllabify) : [];
  });
}

/** The declared marks that stand in no input and no morpheme. */
function unwrittenMarks(model: PairModel): number[] {
  const { inventory, labels } = model.scope;
  const declared = definitionsOf(model, 'mark').filter(({ span }) => span);
  if (declared.length === 0) return [];
  const written = [
    ...model.reading.outline.inputs.map(({ form }) => form),
    ...[...(labels?.morphemes.values() ?? [])].flatMap(({ allomorphs }) => allomorphs),
  ]
    .map(({ text }) => text)
    .join('\n');
  return declared.flatMap(({ name }) => (written.includes(name) ? [] : (inventory.numberOf(name) ?? [])));
}

function neverMade({ space, pairsReading }: PairGen, unwritten: readonly number[]): number[] {
  const pairs = pairsReading.filter((_, input) => !unwritten.includes(input)).flat();
  const made = new Set(pairs.map((pair) => space.output(pair)));
  return unwritten.filter((mark) => !made.has(mark));
}

export function looseBrackets({ model, constraints }: Subject): Mistake[] {
  const { document, inventory } = model.scope;
  const { operations, shapes } = model.lines;
  const insertion = (symbol: number) =>
    operations.find(({ from, to }) => from.has(NOTHING) && to.has(symbol))?.span;
  return BRACKETS.flatMap((names) => {
    const brackets = names.flatMap((name) => inventory.numberOf(name) ?? []);
    const [opening, closing] = brackets.map(insertion);
    if (!opening || !closing || statementsOf(model.reading.outline, 'grammar').length > 0) return [];
    // A constraint on the whole string can do the work of a shape.
    const wholes = constraints.flatMap(({ rule }) => (rule?.body.kind === 'match' ? rule.body.target : []));
    const placed = [
      new Set(model.space.prosody?.marks),
      ...setsIn([...shapes.map(({ pattern }) => pattern), ...wholes]),
    ];
    const isPlaced = placed.some((set) => brackets.some((bracket) => set.has(bracket)));
    return isPlaced ? [] : mistake.looseBrackets(opening, names, document);
  });
}

/** The sets of symbols that the patterns name on either side of a pair. */
function setsIn(patterns: readonly Pattern[]): ReadonlySet<number>[] {
  return atomsOf(patterns)
    .flatMap((atom) => (atom.kind === 'pair' ? [atom.input, atom.output] : [atom.output]))
    .flatMap((side) => (side?.variables === 0 ? [side.under(0)] : []));
}
