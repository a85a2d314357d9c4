// Gen for scores by brute force: what makes a score a candidate, and all the candidates up to some length.
import { inside, retime, shrink, spans, upTo, type NaiveGen, type NaiveScore, type Span } from './naive';

/** The twins, with RED and BASE over the material that they hold. */
export type NaiveInput = NaiveScore;

const edgesOf = (score: NaiveScore, names: string[]): number[] =>
  names.flatMap((name) => spans(score, name).flat());
const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** The score with no instant at which none of these rows has an edge. */
function ranked(score: NaiveScore, names: string[]): Span[][] {
  const times = [...new Set(edgesOf(score, names))].sort((a, b) => a - b);
  return names.map((name) =>
    spans(score, name).map(([from, to]) => [times.indexOf(from), times.indexOf(to)]),
  );
}

function standsStill(list: Span[], gaps: Span[]): boolean {
  return gaps.every(([left, right]) =>
    list.every(([from, to]) => (from < left || from >= right) && (to <= left || to > right)),
  );
}

function hasRightFrame(score: NaiveScore, input: NaiveInput, gen: NaiveGen): boolean {
  const twins = gen.tiers.map((tier) => `_${tier}`);
  const [ins, del, red] = ['INS', 'DEL', 'RED'].map((name) => spans(score, name));
  const halves = [...red, ...spans(score, 'BASE')];
  const underlying = shrink(score, 'INS');
  const inputEdges = edgesOf(underlying, twins);
  const atInputEdge = (time: number): boolean => {
    const at = upTo(time).filter((stretch) => !inside(ins, stretch + 0.5)).length;
    return at === 0 || inputEdges.includes(at);
  };
  const abuts = (list: Span[]): boolean => list.some(([, to]) => list.some(([from]) => from === to));
  const isOuterEdgeRight = (end: number, own: number): boolean =>
    edgesOf(input, ['RED', 'BASE']).includes(end) ? halves.flat().includes(own) : true;
  return (
    same(ranked(underlying, [...twins, 'RED', 'BASE']), ranked(input, [...twins, 'RED', 'BASE'])) &&
    Math.min(...inputEdges, underlying.length) === 0 &&
    Math.max(...inputEdges, 0) === underlying.length &&
    (gen.insert || ins.length === 0) &&
    (gen.delete || del.every(([from, to]) => red.some(([left, right]) => left <= from && to <= right))) &&
    !abuts(ins) &&
    !abuts(del) &&
    [...ins, ...del].flat().every(atInputEdge) &&
    upTo(score.length).every((at) => !(inside(ins, at + 0.5) && inside(del, at + 0.5))) &&
    twins.every((twin) => standsStill(spans(score, twin), ins)) &&
    (halves.length === 0 || abuts(halves)) &&
    isOuterEdgeRight(0, 0) &&
    isOuterEdgeRight(input.length, score.length) &&
    halves.every(([from, to]) => upTo(to - from).some((at) => !inside(del, from + at + 0.5)))
  );
}

function hasRightSurface(score: NaiveScore, gen: NaiveGen): boolean {
  const del = spans(score, 'DEL');
  const edges = edgesOf(
    score,
    Object.keys(score.rows).filter((name) => !/^(__|RDEL)/.test(name)),
  );
  const isExclusive = (group: string[], time: number): boolean =>
    inside(del, time) || group.filter((tier) => inside(spans(score, tier), time)).length === 1;
  return (
    gen.tiers.every((tier) => standsStill(spans(score, tier), del)) &&
    gen.exclusive.every((group) => upTo(score.length).every((at) => isExclusive(group, at + 0.5))) &&
    gen.whole.every(
      (tier) => !edges.some((time) => inside([...spans(score, tier), ...spans(score, `_${tier}`)], time)),
    )
  );
}

const copyOf = (name: string): string => (name === 'DEL' ? 'RDEL' : `__${name}`);

/** The surface and DEL, cut off at RED's edges, under the names of their copies. */
function pieceOf(score: NaiveScore, gen: NaiveGen): NaiveScore {
  const [[left, right] = [0, 0]] = spans(score, 'RED');
  const cut = (name: string): Span[] =>
    spans(score, name)
      .map(([from, to]): Span => [Math.max(from, left), Math.min(to, right)])
      .filter(([from, to]) => from < to);
  const rows = Object.fromEntries([...gen.tiers, 'DEL'].map((name) => [copyOf(name), cut(name)]));
  return { length: score.length, rows: { ...rows, BASE: spans(score, 'RED') } };
}

export function isCandidate(score: NaiveScore, input: NaiveInput, gen: NaiveGen): boolean {
  const piece = pieceOf(score, gen);
  const names = Object.keys(piece.rows);
  return (
    hasRightFrame(score, input, gen) &&
    hasRightSurface(score, gen) &&
    same(ranked(piece, names), ranked(score, names))
  );
}

/** Every row of constituents from one time to another. */
function rowsWithin(from: number, length: number): Span[][] {
  if (from >= length) return [[]];
  const starting = upTo(length - from).flatMap((extra) =>
    rowsWithin(from + extra + 1, length).map((rest): Span[] => [[from, from + extra + 1], ...rest]),
  );
  return [...rowsWithin(from + 1, length), ...starting];
}

/** Every way to choose so many of the items, in order. */
function choices<T>(items: T[], count: number): T[][] {
  if (count === 0) return [[]];
  return items.flatMap((item, at) => choices(items.slice(at + 1), count - 1).map((rest) => [item, ...rest]));
}

function withRow(scores: NaiveScore[], name: string, rowsFor: (score: NaiveScore) => Span[][]): NaiveScore[] {
  return scores.flatMap((score) =>
    rowsFor(score).map((row) => ({ ...score, rows: { ...score.rows, [name]: row } })),
  );
}

/** Every layout of the input, the gaps, RED and BASE over so many stretches. */
function frames(input: NaiveInput, gen: NaiveGen, length: number): NaiveScore[] {
  const all = rowsWithin(0, length);
  const layouts = (gen.insert ? all : [[]]).flatMap((ins) => {
    const kept = upTo(length).filter((at) => !inside(ins, at + 0.5));
    return choices(kept, input.length).map((starts): NaiveScore => {
      const endOf = (stretch: number): number =>
        (kept.findLast((at) => at < (starts.at(stretch) ?? length)) ?? 0) + 1;
      const rows = Object.entries(input.rows).map(([name, list = []]) => [
        name,
        list.map(([from, to]) => [starts[from], endOf(to)]),
      ]);
      return { length, rows: { ...Object.fromEntries(rows), INS: ins } };
    });
  });
  const widened = (name: string) => (score: NaiveScore) =>
    all.filter(
      (row) =>
        row.length === spans(score, name).length &&
        spans(score, name).every(([from, to]) => row[0][0] <= from && to <= row[0][1]),
    );
  const parted = withRow(withRow(layouts, 'RED', widened('RED')), 'BASE', widened('BASE'));
  return withRow(parted, 'DEL', () => all).filter((score) => hasRightFrame(score, input, gen));
}

/** Every placement of the copy among the base's own edges. */
function placements(score: NaiveScore, gen: NaiveGen): NaiveScore[] {
  const [base] = spans(score, 'BASE');
  if (!base) return [score];
  const piece = pieceOf(score, gen);
  const times = [...new Set(edgesOf(piece, Object.keys(piece.rows)))].sort((a, b) => a - b);
  const room = times.length - 1;
  const stretched = retime(score, (time) => time * room);
  const slots = upTo((base[1] - base[0]) * room - 1).map((slot) => base[0] * room + slot + 1);
  const isPacked = (chosen: number[]): boolean =>
    chosen.every((slot) => slot % room <= 1 || chosen.includes(slot - 1));
  return choices(slots, times.length - 2)
    .filter(isPacked)
    .map((chosen) => {
      const placed = [base[0] * room, ...chosen, base[1] * room];
      const copy = retime(piece, (time) => placed[times.indexOf(time)]);
      const whole = { length: stretched.length, rows: { ...stretched.rows, ...copy.rows } };
      const used = [...new Set(edgesOf(whole, Object.keys(whole.rows)))].sort((a, b) => a - b);
      return retime(whole, (time) => used.indexOf(time));
    });
}

/** The candidates that have at most so many stretches, leaving aside those that the copy adds. */
export function candidates(input: NaiveInput, gen: NaiveGen, longest: number): NaiveScore[] {
  return upTo(longest + 1).flatMap((length) => {
    const all = rowsWithin(0, length);
    const surfaces = gen.tiers.reduce(
      (scores, tier, index) => {
        const tiers = gen.tiers.slice(0, index + 1);
        const exclusive = gen.exclusive.filter((group) => group.every((one) => tiers.includes(one)));
        return withRow(scores, tier, () => all).filter((score) =>
          hasRightSurface(score, { ...gen, tiers, exclusive }),
        );
      },
      frames(input, gen, length),
    );
    const hasNoIdleInstant = (score: NaiveScore): boolean =>
      length === 0 || new Set(edgesOf(score, Object.keys(score.rows))).size === length + 1;
    return surfaces.filter(hasNoIdleInstant).flatMap((score) => placements(score, gen));
  });
}
