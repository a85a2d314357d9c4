// The tableau for one input under Harmonic Grammar: a weight over each column, and a harmony beside each row.
import { WHOLES } from '../../automata/bounded-paths';
import { listInWords } from '../../language/text';
import { allowance } from '../../util/budget';
import { inOneUnit, writeDecimal } from '../../util/decimal';
import type { Candidate, Term } from '../candidates';
import type { Entry } from '../evaluation';
import { bestOfAll } from '../explanation';
import { distinctTexts } from '../forms';
import { rowLetter, type Cell, type Column, type Tableau } from '../results';
import { chooseRows, type Choice } from '../row-choice';
import { tableauRow } from '../rows';
import { EvalNode } from '../eval-node';
import { sortAlphabetically, WINNERS_SHOWN } from '../tableau';
import type { Harmonic, HarmonicEvaluation } from './harmonic';
import { lightest } from './lightest';
import type { Weighted } from './weighted';

const STEPS_FOR_A_RIVAL = 300_000;
const STEPS_FOR_RIVALS = 2_000_000;

/** The indices of the constraints as the columns have them: in order of declaration, with the weightless last. */
export function columnOrder({ entries }: Weighted): number[] {
  return [...entries.keys()].sort((a, b) => Number(!entries[a]) - Number(!entries[b]));
}

export function weightedColumns(grammar: Weighted): Column[] {
  return columnOrder(grammar).map((at, place) => {
    const { name, description, comparison } = grammar.constraints[at];
    const weight = grammar.entries[at]?.value;
    return { name, constraints: [name], description, comparison, stratum: weight ? place : null, weight };
  });
}

export function weightedCells({ counts, violations }: Candidate, order: readonly number[]): Cell[] {
  return order.map((at) => ({ count: counts[at], violations: violations[at], shaded: false }));
}

export function harmonicTableau(evaluation: HarmonicEvaluation, alphabetical = false): Tableau {
  const { problem, grammar } = evaluation;
  const winners = evaluation.winners(WINNERS_SHOWN + 1);
  const { choices } = chooseRows(evaluation, winners.slice(0, WINNERS_SHOWN), []);
  if (!evaluation.rows) addRivals(evaluation, choices);
  if (alphabetical) sortAlphabetically(choices);
  const shownWinners = distinctTexts(
    choices.flatMap(({ form, entry }) => (entry?.wins ? [form] : [])),
  ).length;
  const order = columnOrder(grammar);
  const rows = choices.map((choice) =>
    tableauRow(choice, problem, ({ candidate }) => ({
      cells: weightedCells(candidate, order),
      harmony: writeDecimal(grammar.harmony(candidate.counts)),
    })),
  );
  const more = evaluation.winners(shownWinners + 1).length > shownWinners;
  const infinite = winners.length > WINNERS_SHOWN && evaluation.isInfinite();
  return {
    input: problem.input,
    heading: problem.heading,
    locations: problem.locations,
    theory: 'harmonic',
    columns: weightedColumns(grammar),
    rows,
    more,
    infinite,
    ordersDisagree: false,
    explanation:
      winners.length === 0
        ? problem.whyNot()
        : [aboutWinners(evaluation, choices, more, infinite), ...aboutLosers(grammar, choices)].join(' '),
  };
}

/**
 * What would win if the constraints were ranked by weight, and for each constraint, what would win without it, unless
 * a row shows that already. The searches have an allowance of steps.
 */
function addRivals(evaluation: HarmonicEvaluation, choices: Choice[]): void {
  const { gen, grammar, budget } = evaluation;
  const winner = choices.find(({ entry }) => entry?.wins)?.entry;
  if (!winner) return;
  const lastStep = budget.steps + allowance(budget, STEPS_FOR_RIVALS);
  const criteria = grammar.terms.map(({ criterion }) => criterion);
  const offer = (search: () => EvalNode): void => {
    const find = (): Entry | undefined => evaluation.entry(search().bestBy(criteria).firstOutput());
    const entry =
      budget.steps < lastStep ? budget.attemptUntimed(allowance(budget, STEPS_FOR_A_RIVAL), find) : undefined;
    if (entry && !entry.wins && choices.every(({ form }) => form.text !== entry.form.text))
      choices.push({ id: entry.form.text, form: entry.form, entry, roles: new Set(['rival']) });
  };
  const needs = ({ criterion }: Term, { candidate }: Entry): boolean => {
    const { units } = differences(grammar, candidate, winner.candidate);
    return units[criterion.constraints[0]] >= total(units);
  };
  offer(() => gen);
  for (const term of grammar.terms) {
    if (choices.some(({ entry }) => entry && !entry.wins && needs(term, entry))) continue;
    offer(
      () =>
        new EvalNode(
          lightest(
            gen,
            grammar.terms.filter((other) => other !== term),
            budget,
          ),
        ),
    );
  }
}

/** For each constraint, how much more it costs the loser than the winner. */
function differences(
  grammar: Harmonic,
  loser: Candidate,
  winner: Candidate,
): { units: bigint[]; places: number } {
  const both = [loser, winner].map(({ counts }) => grammar.penalties(counts));
  const { units, places } = inOneUnit(
    both.flatMap((one) => one.units.map((own) => ({ units: own, places: one.places }))),
  );
  return { units: loser.counts.map((_, at) => units[at] - units[at + loser.counts.length]), places };
}

function total(units: readonly bigint[]): bigint {
  return units.reduce((a, b) => a + b, 0n);
}

function aboutWinners(
  evaluation: HarmonicEvaluation,
  choices: readonly Choice[],
  more: boolean,
  infinite: boolean,
): string {
  if (infinite)
    return 'Infinitely many candidates tie, since no constraint with a weight objects to adding more. The shortest are shown.';
  const letters = choices.flatMap(({ entry }, at) => (entry?.wins ? [rowLetter(at)] : []));
  if (letters.length === 1 && !more) return bestOfAll(evaluation);
  return `A tie: ${listInWords(more ? [...letters, 'others'] : letters)} have the same harmony.`;
}

function aboutLosers(grammar: Harmonic, choices: readonly Choice[]): string[] {
  const winner = choices.find(({ entry }) => entry?.wins)?.entry?.candidate;
  if (!winner) return [];
  const losers = choices.flatMap(({ entry, roles }, at) => {
    if (!entry || entry.wins) return [];
    const { units, places } = differences(grammar, entry.candidate, winner);
    return { letter: rowLetter(at), roles, units, places, behind: { units: total(units), places } };
  });
  const gaps = inOneUnit(losers.map(({ behind }) => behind)).units;
  const nearest = [...losers.keys()].sort((a, b) => WHOLES.compare(gaps[a], gaps[b])).map((at) => losers[at]);
  const unmade = choices.findIndex(({ entry, roles }) => !entry && roles.has('attested'));
  const missed = losers.find(({ roles }) => roles.has('attested'));
  const named = missed ?? nearest.at(0);
  const gang = nearest
    .flatMap(({ letter, units, places }) => aboutGang(grammar, letter, units, places) ?? [])
    .slice(0, 1);
  if (unmade >= 0) return [`Gen cannot make the attested form, ${rowLetter(unmade)}.`, ...gang];
  if (!named) return [];
  const subject = missed ? 'The attested form' : 'The nearest rival here';
  return [`${subject}, ${named.letter}, loses by ${writeDecimal(named.behind)}.`, ...gang];
}

/** Undefined unless the heaviest constraint that tells a loser from the winner is on the loser's side. */
function aboutGang(
  { whole, constraints }: Harmonic,
  letter: string,
  units: readonly bigint[],
  places: number,
): string | undefined {
  const size = (at: number): bigint => (whole.units[at] < 0n ? -whole.units[at] : whole.units[at]);
  const heaviestFirst = [...units.keys()].sort((a, b) => WHOLES.compare(size(b), size(a)));
  const [against, pleading] = [
    heaviestFirst.filter((at) => units[at] > 0n),
    heaviestFirst.filter((at) => units[at] < 0n),
  ];
  if (pleading.length === 0 || size(pleading[0]) <= size(against[0])) return undefined;
  const amount = (side: number[], sign: bigint): string =>
    writeDecimal({ units: sign * total(side.map((at) => units[at])), places });
  const names = listInWords(against.toSorted((a, b) => a - b).map((at) => constraints[at].name));
  const gang = against.length > 1 ? names : `The violations of ${names}`;
  return (
    `${gang} gang up on the heavier ${constraints[pleading[0]].name}: ` +
    `together they cost ${letter} ${amount(against, 1n)}, and it saves only ${amount(pleading, -1n)}.`
  );
}
