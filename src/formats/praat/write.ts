// Writes Praat's OTGrammar and PairDistribution, as UTF-8 text.
import { THEORIES, type Theory } from '../../language/theories';
import { DEFAULT_NOISE } from '../../language/weights';
import { citeSome } from '../reading';
import type { Remark, Tableaux } from '../tableaux';
import { filledTableaux, flatten, Unwritable } from '../writing';
import { toMarkup } from './markup';
import { NOISY_MAXENT, STRATEGIES } from './strategies';

/** Far enough apart that Praat's usual evaluation noise of 2 almost never swaps two neighbours. */
const STEP = 20;
const LOWEST = 100;
/** Praat keeps a mark in 16 bits. */
const MOST_MARKS = 32_767;

const BREAKS = /[\p{Cc}\u2028\u2029]/gu;

function quoted(text: string): string {
  return `"${toMarkup(text).replace(BREAKS, ' ').replaceAll('"', '""')}"`;
}

function fileOf(kind: string, lines: readonly string[]): string {
  return ['File type = "ooTextFile"', `Object class = "${kind}"`, '', ...lines, ''].join('\n');
}

export function writeGrammar(data: Tableaux, remark: Remark): string {
  const tableaux = filledTableaux(data, remark);
  const names = data.constraints.map(({ name }) => name);
  const rows = tableaux.flatMap((tableau) => tableau.rows);
  if (rows.some(({ marks }) => marks.some((count) => Math.abs(count) > MOST_MARKS)))
    throw new Unwritable(
      `Praat cannot read more than ${MOST_MARKS.toLocaleString('en')} violations in a cell.`,
    );
  if (!rows.every(({ marks }) => marks.every(Number.isInteger)))
    throw new Unwritable('Praat counts violations in whole numbers, and some marks here are decimals.');
  const broken = [
    ...names,
    ...tableaux.map(({ input }) => input),
    ...rows.map(({ output }) => output),
  ].filter((text) => text.search(BREAKS) >= 0);
  if (broken.length > 0) remark(`Tabs and line breaks became spaces in ${citeSome(broken)}.`);
  if (data.constraints.some(({ description }) => description))
    remark('Praat has no place for the constraints’ descriptions.');
  if (rows.some(({ frequency }) => frequency > 0))
    remark('Praat keeps attested outputs in a file of their own: export the pair distribution as well.');

  const theory = THEORIES.find((one) => one === data.theory) ?? 'ot';
  const values = theory === 'ot' ? rankedValues(data, remark) : weightedValues(data, theory, remark);
  return fileOf('OTGrammar 2', [
    `decisionStrategy = <${STRATEGIES[theory]}>`,
    'leak = 0',
    `${names.length} constraints`,
    ...names.map((name, at) => `constraint [${at + 1}]: ${quoted(name)} ${values[at]} ${values[at]} 1`),
    '',
    `${data.always.length} fixed rankings`,
    ...data.always.map((pair) => `   ${pair.map((name) => names.indexOf(name) + 1).join(' ')}`),
    '',
    `${tableaux.length} tableaus`,
    ...tableaux.flatMap(({ input, rows }, at) => [
      `input [${at + 1}]: ${quoted(input)} ${rows.length}`,
      ...rows.map(
        ({ output, marks }, place) => `   candidate [${place + 1}]: ${quoted(output)} ${marks.join(' ')}`,
      ),
    ]),
  ]);
}

/** The weights serve if they give just the ranking. */
function rankedValues(data: Tableaux, remark: Remark): number[] {
  const terms = flatten(data, 'Praat', remark).reverse();
  const own = givenValues(data).map((value) => value ?? NaN);
  const isSame = terms.every((term, level) =>
    term.every(
      (index) => own[index] === own[term[0]] && (level === 0 || own[index] > own[terms[level - 1][0]]),
    ),
  );
  if (isSame) return own;
  if (data.weights)
    remark(
      'The values follow the ranking, and the weights were not kept. Choose their theory to export them.',
    );
  const values: number[] = [];
  terms.forEach((term, level) => term.forEach((index) => (values[index] = LOWEST + STEP * level)));
  return values;
}

function weightedValues(data: Tableaux, theory: Theory, remark: Remark): number[] {
  const own = givenValues(data);
  const { noise = DEFAULT_NOISE[theory] } = data;
  if (theory === 'maxent') remark(NOISY_MAXENT);
  if (noise) remark(`A Praat grammar does not hold its noise. Give ${noise} there as the evaluation noise.`);
  if ([data.prior, ...(data.weights ?? [])].some((one) => (one?.mean ?? one?.sd) !== undefined))
    remark('Praat has no place for the priors.');
  if (theory !== 'stochastic') return own.map((value) => value ?? 0);
  const leftOut = data.constraints.flatMap(({ name }, at) => (own[at] === undefined ? name : []));
  if (leftOut.length > 0)
    remark(
      `Praat cannot leave a constraint out of the ranking, so ${citeSome(leftOut)} went last, and may break ties.`,
    );
  const last = Math.min(LOWEST, ...own.flatMap((value) => value ?? [])) - 10 * (noise ?? 0);
  return own.map((value) => value ?? last);
}

function givenValues({ constraints, weights = [] }: Tableaux): (number | undefined)[] {
  const values = new Map(weights.map(({ name, value }) => [name, Number(value)]));
  return constraints.map(({ name }) => values.get(name));
}

/** Every row has its pair, so that rows which look alike can be told apart by their order. */
export function writePairs({ tableaux }: Tableaux, remark: Remark): string {
  if (!tableaux.some(({ rows }) => rows.some(({ frequency }) => frequency > 0)))
    throw new Unwritable('No input has an attested output, so there are no pairs to export.');
  const lastPlace = new Map(tableaux.map(({ input }, at) => [input, at]));
  const repeated = tableaux.flatMap(({ input }, at) => (lastPlace.get(input) === at ? [] : [input]));
  if (repeated.length > 0)
    remark(
      `A pair cannot tell Praat which tableau it belongs to, and several are headed by ${citeSome(repeated)}.`,
    );
  const lines = tableaux.flatMap(({ input, rows }) =>
    rows.map(({ output, frequency }) => `${quoted(input)} ${quoted(output)} ${frequency}`),
  );
  return fileOf('PairDistribution', [`${lines.length} pairs`, ...lines]);
}
