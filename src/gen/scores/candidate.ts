// From a path of an automaton to a score, and from a score to all that a tableau and the Score view show of it.
import { remember } from '../../util/collections';
import { joinSymbols } from '../../language/forms';
import type { Candidate } from '../../theory/candidates';
import { laneIn, tierSymbolIn, NONE, tierIn } from './machines/alphabet';
import type { Machinery } from './machines/machinery';
import type { System } from './model';
import type { Bar, ScorePicture, ScoreRow } from './pictures';
import { piecesOf, segmentsOf } from './pieces';
import {
  constituentsOf,
  copied,
  isEdge,
  isOnAfter,
  LEVELS,
  TIER_SYMBOLS,
  overlap,
  stretchAfter,
} from './slices';
import type { Interval, TierSymbol, Slice } from './slices';
import { violationsOf } from './violations';

export function decode(labels: readonly number[], isFolded: boolean, { alphabet, rows }: Machinery): Slice[] {
  const halves: TierSymbol[][][] = [[], []];
  let frame: (TierSymbol[] | undefined)[] = [];
  for (const label of labels) {
    if (label >= alphabet.firstHead) {
      const { first, second } = alphabet.halves(label, isFolded);
      frame = [first, second].map((head) =>
        head === NONE ? undefined : [...alphabet.heads.at(head).symbols],
      );
      frame.forEach((slice, half) => slice && halves[half].push(slice));
    } else {
      const [own, other] = [frame[laneIn(label)], frame[1 - laneIn(label)]];
      if (own) own[tierIn(label)] = tierSymbolIn(label);
      if (other) other[rows.copy(tierIn(label))] = copied(tierSymbolIn(label), other[rows.BASE]);
    }
  }
  return halves.flat().filter((slice) => slice.some(isEdge));
}

export function candidateOf(
  score: readonly Slice[],
  { system, implications }: Machinery,
): Candidate & { detail: ScorePicture } {
  const { rows } = system;
  const placed = piecesOf(score, system);
  const pieces = placed.map(({ piece }) => piece);
  const places = implications.map((implication) => violationsOf(score, implication, rows));
  const piecesAt = (place: Interval): number[] => {
    const meets = (one: Interval): boolean =>
      place.from < place.to ? overlap(one, place) : one.from <= place.from && place.to <= one.to;
    return [...placed.keys()].filter((index) => meets(placed[index]));
  };
  const violations = implications.flatMap(({ name, left }, index) =>
    places[index].map((place) => ({
      ...place,
      constraint: name,
      rows: [...new Set(left.map(({ row }) => rows.names[row]))],
    })),
  );
  return {
    output: joinSymbols(pieces.flatMap(({ text, change }) => (change === 'deleted' ? [] : [text]))),
    pieces,
    counts: places.map(({ length }) => length),
    violations: places.map((list) => list.map((place) => ({ location: 0, pieces: piecesAt(place) }))),
    detail: { kind: 'score', instants: score.length, rows: drawnRows(score, system), violations },
  };
}

function drawnRows(score: readonly Slice[], system: System): ScoreRow[] {
  const { rows } = system;
  const [red] = constituentsOf(score, rows.RED);
  const isUsed = (row: number): boolean => {
    if (row === rows.INS) return system.inserts;
    if (row === rows.DEL) return system.deletes || red !== undefined;
    return red !== undefined || !rows.needsRed(row);
  };
  const places = inputPlaces(score, system);
  return [...rows.names.keys()].filter(isUsed).map((row): ScoreRow => {
    const level = rows.levelOf(row);
    const tier = level && rows.tierOf(row);
    const spelt = tier === undefined ? [] : segmentsOf(score, system, (other) => row - tier + other);
    const originals = rows.isCopied(row)
      ? constituentsOf(score, tier ?? rows.DEL).filter((one) => overlap(one, red))
      : [];
    const earlier = new Map<number, number[]>();
    const bars = constituentsOf(score, row).map((bar, index): Bar => {
      const place = row >= rows.RED || level === 'underlying' ? index : places[bar.from];
      const id = `${rows.names[row]} ${place} ${remember(earlier, place, () => []).push(index)}`;
      const label = spelt.find(({ head, from }) => head === tier && from === bar.from)?.text;
      const original = originals.at(index);
      const cut = original && { from: Math.max(original.from, red.from), to: Math.min(original.to, red.to) };
      return { ...bar, id, ...(label && { label }), ...(cut && { original: cut }) };
    });
    const symbols = score.map((slice) => TIER_SYMBOLS[slice[row]] + TIER_SYMBOLS[stretchAfter(slice[row])]);
    return {
      name: rows.names[row],
      tier,
      level: level ?? LEVELS.find((one) => rows.gapOf(one) === row),
      symbols: symbols.join('').slice(0, -1),
      bars,
    };
  });
}

/** For each instant, how many stretches of the input have gone by. It does not depend on the candidate. */
function inputPlaces(score: readonly Slice[], { rows }: System): number[] {
  let place = 0;
  return score.map((slice, at) => {
    const isInputEdge = rows.tiers.some((_, tier) => isEdge(slice[rows.twin(tier)]));
    if (at > 0 && isInputEdge && !isOnAfter(score[at - 1][rows.INS])) place++;
    return place;
  });
}
