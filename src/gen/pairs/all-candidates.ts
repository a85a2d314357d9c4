// The candidates of all inputs at once: the strings of some pairs that pass some filters.
import { explore } from '../../automata/automaton';
import { cheapest } from '../../automata/cheapest';
import { jointClasses, type Classes } from '../../automata/classes';
import { flat, trimLattice, type Lattice } from '../../automata/lattice';
import { filterOf, type Machine } from '../../automata/machine';
import { canonical } from '../../automata/minimize';
import { anyString } from '../../automata/regular';
import { labelsToWrite, OPENS, SLOTS } from '../../language/labels';
import type { Budget } from '../../util/budget';
import { remember } from '../../util/collections';
import type { PairGen } from './pair-gen';
import type { PairSpace } from './pair-space';

export class AllCandidates {
  constructor(
    readonly pairs: readonly number[],
    private readonly filters: readonly Machine[],
    private readonly budget: Budget,
  ) {}

  /** The classes of its pairs that its filters and these machines tell apart. */
  classesFor(machines: readonly Machine[]): Classes {
    const parts = [...this.filters, ...machines].map(({ classes }) => classes);
    return jointClasses(parts, this.pairs, this.budget).classes;
  }

  /** In one layer. Given machines, it keeps just one pair of each class that they and the filters tell apart. */
  lattice(distinguishedBy?: readonly Machine[]): Lattice {
    const classes = distinguishedBy && this.classesFor(distinguishedBy);
    return this.stringsOf(
      classes ? [...new Map(this.pairs.map((pair) => [classes.of(pair), pair])).values()] : this.pairs,
    );
  }

  /** The same, of only these pairs. */
  stringsOf(pairs: readonly number[]): Lattice {
    const free = trimLattice(flat(anyString(pairs)));
    return this.filters.reduce((kept, machine) => cheapest(kept, machine, this.budget, true).lattice, free);
  }
}

/** Exactly those of the inputs that are one root, with no stress mark. */
export function ofAllRoots(gen: PairGen, asked: ReadonlySet<string>, budget: Budget): AllCandidates {
  const hasEdges = ['First', 'Last', OPENS].some((name) => asked.has(name));
  if (!hasEdges && !gen.operations.haveHalves)
    return new AllCandidates(gen.pairsReading.flat(), gen.filters, budget);
  const made = canonical(gen.operations.lattice(allRoots(gen.space, asked, budget)), budget);
  return new AllCandidates(
    [...new Set(made.label)].sort((a, b) => gen.space.compare(a, b)),
    [filterOf(made, budget), ...gen.filters],
    budget,
  );
}

const ofCombinations = new WeakMap<PairGen, Map<string, AllCandidates>>();

/** At least those of every input, as far as these labels tell: any morpheme's pairs may follow any other's. */
export function ofAnyMorphemes(gen: PairGen, tested: readonly string[], budget: Budget): AllCandidates {
  const labels = [...labelsToWrite([...tested, ...gen.labels])].sort();
  const combinations = gen.space.system?.combinations(labels, true, false) ?? [[]];
  const known = remember(ofCombinations, gen, () => new Map<string, AllCandidates>());
  return remember(known, JSON.stringify(combinations), () => withLabels(gen, combinations, budget));
}

function withLabels(gen: PairGen, combinations: readonly string[][], budget: Budget): AllCandidates {
  const { space } = gen;
  const { symbols, segments } = space.inventory;
  const kept = symbols.flatMap((symbol) => {
    const pair = space.pair(symbol, symbol);
    budget.spend(combinations.length);
    return segments.has(symbol) ? combinations.map((names) => space.labelled(pair, { names })) : pair;
  });
  return new AllCandidates(gen.operations.pairsFrom(kept), gen.filters, budget);
}

const [BEFORE, WITHIN, AFTER] = [0, 1, 2];

function allRoots(space: PairSpace, asked: ReadonlySet<string>, budget: Budget): Lattice {
  const { symbols, segments } = space.inventory;
  const arcs = (state: number, emit: (pair: number, next: number) => void): void => {
    for (const symbol of symbols) {
      const pair = space.pair(symbol, symbol);
      const named = (...names: string[]): number =>
        space.labelled(pair, {
          names: [...names, SLOTS[0], ...(state === BEFORE ? ['First', OPENS] : [])].filter((name) =>
            asked.has(name),
          ),
        });
      if (!segments.has(symbol)) emit(pair, state);
      else if (state !== AFTER) {
        emit(named(), WITHIN);
        emit(named('Last'), AFTER);
      }
    }
  };
  return flat(
    canonical(
      explore({ starts: [BEFORE], key: Number, isFinal: (state) => state !== WITHIN, arcs }, budget)
        .automaton,
      budget,
    ),
  );
}
