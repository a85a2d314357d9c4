import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Budget } from '../util/budget';
import { range } from '../util/collections';
import { arcsFrom } from './automaton';
import { bestPaths } from './best-paths';
import { flat } from './lattice';
import { productOf } from './product';
import { NUMBERS, shortestDistances, VECTORS } from './shortest-distance';
import { automataOver, state, STATES } from './testing/arbitraries';

const budget = new Budget(600);
const RUNS = { seed: 1959, numRuns: 300 };
const LONGEST = 3;

const decimal = fc.nat(30).map((tenths) => tenths / 10);
const large = fc.tuple(fc.nat(3), fc.nat(2)).map(([high, low]) => high * 1e12 + low);
const bigints = { plus: (a, b) => a + b, compare: (a, b) => Number(a - b) };

/** Every path of up to `most` arcs that begins with one of these. */
function paths(begun, extensions, most) {
  return most === 0 ? begun : [...begun, ...paths(begun.flatMap(extensions), extensions, most - 1)];
}

describe.each([
  ['decimal', NUMBERS, decimal, 0],
  ['large', NUMBERS, large, 0],
  ['bigint', bigints, fc.nat(5).map((low) => 10n ** 30n + BigInt(low)), 0n],
  ['vector', VECTORS, fc.tuple(fc.nat(1), decimal, fc.nat(2)), [0, 0, 0]],
])('with %s weights', (_, weights, weight, zero) => {
  const arcs = fc.array(fc.record({ from: state, label: fc.nat(1), to: state, weight }), {
    minLength: 4,
    maxLength: 12,
  });
  const entries = fc.array(fc.record({ state, distance: weight }), { minLength: 1, maxLength: 3 });

  test('each distance is that of the best of all paths, and the nearest come first', () => {
    const property = fc.property(arcs, entries, (arcs, entries) => {
      const leaving = (state) => arcs.filter(({ from }) => from === state);
      const longer = ({ state, distance }) =>
        leaving(state).map((arc) => ({ state: arc.to, distance: weights.plus(distance, arc.weight) }));
      const nearer = (a, b) => weights.compare(a.distance, b.distance);
      const all = paths(entries, longer, STATES - 1).sort(nearer);
      const found = shortestDistances(weights, entries, (state, emit) =>
        leaving(state).forEach((arc) => emit(arc.to, arc.weight)),
      );
      expect(found).toEqual(found.toSorted(nearer));
      expect(found.toSorted((a, b) => a.state - b.state)).toEqual(
        range(STATES).flatMap((state) => all.find((path) => path.state === state) ?? []),
      );
    });
    fc.assert(property, RUNS);
  });

  test('the product has one path for each two that read one string, with the weights of the reader', () => {
    const ends = fc.array(fc.option(weight, { nil: undefined }), { minLength: STATES, maxLength: STATES });
    const accepted = (starts, leaving, ending) => {
      const longer = ({ at, labels, charges }) =>
        leaving(at).map(({ label, to, weight }) => ({
          at: to,
          labels: labels + label,
          charges: [...charges, weight],
        }));
      const begun = starts.map(({ state, weight }) => ({ at: state, labels: '', charges: [weight] }));
      return paths(begun, longer, LONGEST)
        .filter(({ at }) => ending(at) !== undefined)
        .map(({ at, labels, charges }) => [labels, ...charges, ending(at)].join(' '));
    };
    const pathsOf = ({ starts, startWeight, final, finalWeight, first, label, target, weight }) =>
      accepted(
        starts.map((state, index) => ({ state, weight: startWeight?.[index] })),
        (at) =>
          arcsFrom({ first }, at).map((arc) => ({
            label: label[arc],
            to: target[arc],
            weight: weight?.[arc],
          })),
        (at) => (final[at] ? (finalWeight?.[at] ?? zero) : undefined),
      );
    const labelsIn = (path) => path.split(' ')[0];
    let compared = 0;
    const property = fc.property(
      automataOver(fc.nat(1), 12),
      arcs,
      entries,
      ends,
      (automaton, arcs, entries, ends) => {
        const leaving = (state) => arcs.filter(({ from }) => from === state);
        const reader = {
          zero,
          starts: entries.map(({ state, distance }) => ({ state, weight: distance })),
          key: (state) => state,
          read: (state, label, emit) =>
            leaving(state).forEach((arc) => arc.label === label && emit(arc.to, arc.weight)),
          finalWeight: (state) => ends[state],
        };
        const read = accepted(reader.starts, leaving, reader.finalWeight);
        const expected = pathsOf(automaton).flatMap((own) =>
          read.filter((path) => labelsIn(path) === labelsIn(own)),
        );
        expect(pathsOf(productOf(automaton, reader, budget)).sort()).toEqual(expected.sort());
        compared += expected.length;
      },
    );
    fc.assert(property, RUNS);
    expect(compared).toBeGreaterThan(500);
  });
});

test.each([0.25, 1e12])('the best paths keep their ties when a violation weighs %d', (unit) => {
  const automaton = {
    starts: [0],
    final: [false, true],
    first: [0, 3, 3],
    label: [0, 1, 2],
    target: [1, 1, 1],
  };
  const lattice = {
    ...flat(automaton),
    weight: [unit, 2 * unit, unit],
    startWeight: [0],
    finalWeight: [0, unit],
  };
  const best = bestPaths(lattice, budget);
  expect([best.automaton.label, best.cost]).toEqual([[0, 2], [2 * unit]]);
});
