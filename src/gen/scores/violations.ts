// Where one score violates a constraint.
import { remember } from '../../util/collections';
import type { Event, Implication } from './model';
import { closes, INSIDE, isOnAfter, opens, stretchAfter } from './slices';
import type { Interval, Rows, Slice } from './slices';

/** An instant, a stretch, or a whole gap that is shrunk to an instant. */
interface Moment extends Interval {
  slices: Slice[];
}

function momentsOf(score: readonly Slice[], shrunk: number | undefined): Moment[] {
  const moments: Moment[] = [];
  let from = 0;
  score.forEach((slice, at) => {
    if (shrunk !== undefined && isOnAfter(slice[shrunk])) return;
    moments.push({ from, to: at, slices: score.slice(from, at + 1) });
    from = at + 1;
    const stretch = slice.map(stretchAfter);
    if (from < score.length) moments.push({ from: at, to: from, slices: [stretch] });
  });
  return moments;
}

/** For each violation, the time in which the events on the left hold together. */
export function violationsOf(
  score: readonly Slice[],
  { left, right, shrunk }: Implication,
  rows: Rows,
): Interval[] {
  const holds = ({ row, at }: Event, { slices }: Moment): boolean => {
    if (at !== 'interior') return slices.some((slice) => (at === 'start' ? opens : closes)(slice[row]));
    const level = shrunk === undefined ? rows.levelOf(row) : undefined;
    return slices.every((slice) => slice[row] === INSIDE && !(level && slice[rows.gapOf(level)] === INSIDE));
  };
  const started = left.map(() => 0);
  const choices = new Map<string, Interval & { isMet: boolean }>();
  for (const moment of momentsOf(score, shrunk)) {
    if (left.every((event) => holds(event, moment))) {
      const key = left.some(({ at }) => at !== 'interior') ? `at ${moment.from}` : started.join();
      const choice = remember(choices, key, () => ({ from: moment.from, to: moment.to, isMet: false }));
      choice.to = moment.to;
      choice.isMet ||= right.some((event) => holds(event, moment));
    }
    left.forEach(({ row }, index) => (started[index] += +holds({ row, at: 'start' }, moment)));
  }
  return [...choices.values()].flatMap(({ from, to, isMet }) => (isMet ? [] : [{ from, to }]));
}
