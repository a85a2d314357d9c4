import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ask } from '../../engine/testing/ask';
import { Workspace } from '../../engine/workspace';
import { derivable, grammar, writeGrammar } from '../../grammars/testing/naive';
import {
  constraint,
  DECLARATIONS,
  ranking,
  SEGMENTS,
  side,
  word,
  writeRank,
} from '../pairs/testing/arbitraries';
import { violations, writeConstraint } from '../pairs/testing/naive';
import { alignments, optimal, outputOf, rows, assess, withoutShares } from '../pairs/testing/naive-eval';
import { ALL_PARTS } from '../../engine/parts';
import { EvalNode } from '../../theory/eval-node';
import { PATIENCE } from './patience';

const SYMBOLS = [...SEGMENTS, '.'];
const TERMINALS = { t: [0], d: [1], a: [2], '.': [3], C: [0, 1], Segment: [0, 1, 2] };
const OPERATIONS = {
  'delete any': SYMBOLS.map((symbol) => [symbol, '']),
  'insert a t': [...'at'].map((segment) => ['', segment]),
  'insert .': [['', '.']],
  'change Segment to Segment': SEGMENTS.flatMap((from) => SEGMENTS.map((to) => [from, to])),
};
const DEP = { body: { kind: 'ban', x: { op: 'pair', input: side('0', '') }, contexts: [] }, comparison: '' };

const NO_T = { body: { kind: 'ban', x: { op: 'bare', side: side('t', 't') }, contexts: [] }, comparison: '' };

const analyses = (extra) =>
  fc.array(constraint(), { minLength: 1, maxLength: 2 }).chain((random) => {
    const constraints = [...extra, ...random];
    return fc.record({
      constraints: fc.constant(constraints),
      patience: fc.constantFrom(0, 10_000),
      strata: ranking(constraints.map(({ comparison }) => comparison)),
      operations: fc.subarray(Object.keys(OPERATIONS), { minLength: 3 }),
      rules: grammar(Object.values(TERMINALS)).filter((rules) => derivable(rules, 3).size > 4),
      input: word(1, 3, [...SEGMENTS, ...SYMBOLS]),
    });
  });

function write({ constraints, strata, operations, rules, input }, extraShape = '', tried = []) {
  const nameOf = (labels) => Object.keys(TERMINALS).find((name) => TERMINALS[name] === labels);
  return [
    DECLARATIONS,
    'gen',
    ...[...operations, 'shape N0', extraShape].map((line) => `  ${line}`),
    'grammar',
    ...writeGrammar(rules, nameOf).map((line) => `  ${line}`),
    ...constraints.map((one, index) => `constraint C${index} = ${writeConstraint(one)}`),
    `rank ${writeRank(strata)}`,
    `input "${input.join('')}"`,
    ...tried.map((output) => `  try "${output}"`),
  ].join('\n');
}

/** With no patience, every set stays a grammar and a lattice, as large ones do. */
function bePatient({ patience }) {
  Object.assign(PATIENCE, { newSet: patience, survivors: patience });
}

function evaluate(text, analysis) {
  bePatient(analysis);
  return ask('result', text, { input: 0, limit: 1000 });
}

function namesDot({ rules }) {
  const reached = new Set([0]);
  for (const category of reached)
    for (const rule of rules)
      if (rule.head === category) rule.children.forEach((child) => reached.add(child));
  return rules.some(
    ({ head, components }) => reached.has(head) && components.flat().some((e) => e.labels?.includes(3)),
  );
}

function enumerate({ constraints, operations, rules, input }, insertions) {
  const seesDot = namesDot(rules);
  const pairs = [...SYMBOLS.map((s) => [s, s]), ...operations.flatMap((line) => OPERATIONS[line])];
  const allowed = [
    ...new Map([...pairs, ...(seesDot ? [['', '.']] : [])].map((pair) => [pair.join(), pair])).values(),
  ];
  const strings = derivable(rules, input.length + insertions);
  const seen = (output) =>
    output.flatMap((symbol) => (symbol === '.' && !seesDot ? [] : SYMBOLS.indexOf(symbol)));
  const comparisons = constraints.map(({ comparison }) => comparison);
  return [...alignments(input, allowed, insertions)]
    .filter((candidate) => strings.has(seen(outputOf(candidate)).join('')))
    .map((candidate) => {
      const ways = constraints.map((one) => violations(one, candidate, SEGMENTS));
      return assess(outputOf(candidate), ways, comparisons, input.length);
    });
}

test('with a finite Gen, winners and try rows are those of enumeration', () => {
  let contested = 0;
  const property = fc.property(analyses([DEP, NO_T]), fc.nat(), (analysis, pick) => {
    // The bounding shape can match an inserted dot, so Gen inserts that too.
    const candidates = enumerate({ ...analysis, operations: [...analysis.operations, 'insert .'] }, 1);
    const winners = rows(optimal(candidates, analysis.strata));
    const losers = rows(candidates).filter(({ output }) => !winners.some((row) => row.output === output));
    const tried = losers.length > 0 ? [losers[pick % losers.length].output] : [];
    const text = write(analysis, 'shape (any:)* (0:any)? (any:)*', tried);
    const result = evaluate(text, analysis);
    expect(withoutShares(result.winners), text).toEqual(winners);
    const alike = candidates.filter(({ symbols }) => symbols.join('') === tried[0]);
    expect(result.candidates, text).toEqual(rows(optimal(alike, analysis.strata)));
    contested += tried.length;
  });
  fc.assert(property, { seed: 2000, numRuns: 50 });
  expect(contested).toBeGreaterThan(20);
});

test('what a criterion eliminates is what enumeration finds', () => {
  let eliminated = 0;
  const property = fc.property(analyses([DEP]), fc.nat(), (analysis, pick) => {
    const terms = analysis.strata.flat();
    const strata = [[terms[pick % terms.length]]];
    const candidates = enumerate({ ...analysis, operations: [...analysis.operations, 'insert .'] }, 1);
    const best = optimal(candidates, strata);
    if (best.length === candidates.length) return;
    const text = write({ ...analysis, strata }, 'shape (any:)* (0:any)? (any:)*');
    bePatient(analysis);
    const read = new Workspace(ALL_PARTS).read(text);
    const [[criterion]] = read.grammar.strata;
    const all = read.inputs[0].problem.candidates();
    const { after, cost } = new EvalNode(all).winnow(criterion);
    const losers = rows(candidates.filter((candidate) => !best.includes(candidate)));
    expect(
      [...all.without(after.set, criterion, cost).outputs()].map((form) => form.text),
      text,
    ).toEqual(losers.map(({ output }) => output));
    eliminated += losers.length;
  });
  fc.assert(property, { seed: 3, numRuns: 40 });
  expect(eliminated).toBeGreaterThan(100);
});

test('with unbounded insertion, winners are those of an enumeration that goes far enough', () => {
  let compared = 0;
  const property = fc.property(analyses([DEP]), (loose) => {
    const order = [...new Set([...loose.strata.flat(2), 0])];
    const analysis = { ...loose, input: loose.input.slice(0, 2), strata: order.map((index) => [[index]]) };
    const text = write(analysis);
    const { winners } = evaluate(text, analysis);
    if (winners.length > 0 && winners[0].violations.C0 > 2) return;
    compared += Math.sign(winners.length);
    expect(withoutShares(winners), text).toEqual(rows(optimal(enumerate(analysis, 2), analysis.strata)));
  });
  fc.assert(property, { seed: 55, numRuns: 40 });
  expect(compared).toBeGreaterThan(25);
});
