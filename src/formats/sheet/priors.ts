// A file of priors: on each row a constraint, a mean, and how far its weight may stray. maxent.ot gives a standard
// deviation there. The MaxEnt Grammar Tool gives a variance, and has no ½ in its penalty, so that is halved.
import { cite } from '../../language/mistakes/suggest';
import type { Prior } from '../../language/theories';
import { UnreadableFile } from '../decode';
import { citeSome } from '../reading';
import type { Remark, Tableaux } from '../tableaux';
import { mistakeAt, type Grid, type Row } from './grid';

export const SPREADS = ['sd', 'variance'] as const;
export type Spread = (typeof SPREADS)[number];

const [NAME, MEAN, SPREAD] = [0, 1, 2];
const MEAN_HEADING = /^(?:mu|mean|[μµ])$/i;
const SPREAD_HEADINGS: Record<Spread, RegExp> = {
  sd: /^(?:sigma|sd|σ)$/i,
  variance: /^(?:(?:sigma|σ)[ _^]?(?:2|²|sq|squared)|variance)$/i,
};

/** The file does not tell which tool it is for. */
export class UnknownSpread extends UnreadableFile {
  constructor() {
    super(
      'Which tool are these priors for? In maxent.ot’s files the third column is σ, and in the MaxEnt Grammar Tool’s ' +
        'it is σ². Say which with a first row of “Constraint”, “Mu” and either “Sigma” or “Sigma2”.',
    );
  }
}

function numberIn(cell = ''): number {
  return /^[-+]?(?:\d+[.,]?\d*|\.\d+)(?:e[-+]?\d+)?$/i.test(cell) ? Number(cell.replace(',', '.')) : NaN;
}

function bodyOf({ rows }: Grid): Row[] {
  return MEAN_HEADING.test(rows[0].cells[MEAN]) ? rows.slice(1) : rows;
}

/** Tableaux need more columns than these three. */
export function isPriors(grid: Grid): boolean {
  const first = grid.rows.at(0)?.cells ?? [];
  if (first.length !== 3 || grid.rows.some(({ cells }) => cells.length > 3)) return false;
  return (
    MEAN_HEADING.test(first[MEAN]) ||
    (first[NAME] !== '' && first.slice(MEAN).map(numberIn).every(Number.isFinite))
  );
}

export function priorNames(grid: Grid): string[] {
  return bodyOf(grid).map(({ cells }) => cells[NAME]);
}

/** A constraint may go by its short name or its full one. @param given what the user says that the third column holds */
export function withPriors(data: Tableaux, grid: Grid, given: Spread | undefined, remark: Remark): Tableaux {
  const spread = given ?? SPREADS.find((one) => SPREAD_HEADINGS[one].test(grid.rows[0].cells[SPREAD]));
  if (!spread) throw new UnknownSpread();
  const priors = new Map<string, Prior>();
  for (const row of bodyOf(grid)) {
    const { cells } = row;
    const { name } =
      data.constraints.find((one) => one.name === cells[NAME]) ??
      data.constraints.find((one) => one.description !== '' && one.description === cells[NAME]) ??
      {};
    if (name === undefined)
      throw mistakeAt(
        grid,
        row,
        NAME,
        `The tableaux have no constraint named ${cite(cells[NAME])}. Spell it as they do.`,
      );
    if (priors.has(name))
      throw mistakeAt(grid, row, NAME, `${cite(name)} has a prior already. Keep one of the two.`);
    const [mean, width] = [numberIn(cells[MEAN]), numberIn(cells[SPREAD])];
    if (!Number.isFinite(mean))
      throw mistakeAt(grid, row, MEAN, 'Write the mean here, as a number such as 0.');
    if (!(width > 0 && width < Infinity)) throw mistakeAt(grid, row, SPREAD, 'Write a number above 0 here.');
    priors.set(name, { mean, sd: spread === 'sd' ? width : Math.sqrt(width / 2) });
  }
  const names = data.constraints.map(({ name }) => name);
  const missing = names.filter((name) => !priors.has(name));
  if (missing.length > 0) remark(`No prior is given for ${citeSome(missing)}, so the default holds there.`);
  if (spread === 'variance')
    remark('The MaxEnt Grammar Tool has no ½ in its penalty, so each σ² was halved to give the same fit.');
  const weights = (data.weights ?? names.map((name) => ({ name, value: '1' }))).map((weight) => ({
    ...weight,
    ...priors.get(weight.name),
  }));
  return { ...data, theory: data.theory ?? 'maxent', weights };
}
