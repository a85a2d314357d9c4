import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Budget, LimitError } from '../util/budget';
import { explore } from './automaton';
import { bestPaths } from './best-paths';
import { cheapest } from './cheapest';
import { Classes } from './classes';
import { flat, partOf, product } from './lattice';
import { buildMachine } from './machine';
import { sameStrings } from './minimize';
import { automataOver, state } from './testing/arbitraries';

const budget = new Budget(600);
const [label, weight] = [fc.nat(2), fc.nat(3)];

const lattices = automataOver(label, 14)
  .map(flat)
  .filter(({ final }) => final.length > 0);

/** State 0 reads anything at a price, so that every string is accepted. */
const machines = fc
  .record({
    arcs: fc.array(fc.tuple(state, label, state, weight), { maxLength: 20 }),
    starts: fc.tuple(weight, weight),
    ends: fc.array(fc.integer({ min: -1, max: 2 }), { minLength: 5, maxLength: 5 }),
  })
  .map(({ arcs, starts, ends }) => {
    const description = {
      starts: starts.map((cost, s) => ({ state: s, weight: cost })),
      arcs(s, on, emit) {
        if (s === 0) emit(0, on);
        for (const [from, read, to, cost] of arcs) if (from === s && read === on) emit(to, cost);
      },
      finalWeight: (s) => (s === 0 ? ends[0] + 1 : ends[s]),
    };
    return buildMachine(new Classes(3, (label) => label), description, budget);
  });

test('the search keeps just what pruning the whole product keeps', () => {
  const property = fc.property(lattices, machines, (lattice, machine) => {
    const whole = product(lattice, machine, budget);
    const best = bestPaths(whole, budget);
    const found = cheapest(lattice, machine, budget);
    expect(found.cost).toBe(best.cost[0]);
    if (found.lattice === lattice) expect(sameStrings(lattice, best.automaton, budget)).toBe(true);
    else expect(found.lattice).toEqual(partOf(whole, best));
  });
  fc.assert(property, { seed: 1, numRuns: 1500 });
});

test('so it does where the product is too large for a table', () => {
  const [machine] = fc.sample(machines, { seed: 5, numRuns: 1 });
  const rungs = 20_000;
  const ladder = {
    starts: [0],
    key: (s) => s,
    isFinal: (s) => s === rungs,
    arcs: (s, emit) => s < rungs && [s % 3, (s + 1) % 3].forEach((on) => emit(on, s + 1)),
  };
  const lattice = flat(explore(ladder, budget).automaton);
  const whole = product(lattice, machine, budget);
  const best = bestPaths(whole, budget);
  expect(cheapest(lattice, machine, budget)).toEqual({ lattice: partOf(whole, best), cost: best.cost[0] });
});

test('a search that was cut short leaves nothing behind for the next', () => {
  const [lattice] = fc
    .sample(lattices, { seed: 4, numRuns: 30 })
    .sort((a, b) => b.label.length - a.label.length);
  const [machine, other] = fc.sample(machines, { seed: 4, numRuns: 2 });
  const expected = cheapest(lattice, machine, budget);
  expect(() => cheapest(lattice, other, new Budget(-1))).toThrow(LimitError);
  expect(cheapest(lattice, machine, budget)).toEqual(expected);
});
