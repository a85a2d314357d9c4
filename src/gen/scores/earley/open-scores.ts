// The automaton that Albro 2000 intersects with his grammar: scores with every row written out, in which the copy may
// hold anything. An arc is a whole slice until the automaton is spelled out, one symbol an arc, for the Earley chart.
// The arcs are exponential in the tiers, so this serves for small examples; the folded automaton is the fast path.
import { arcsFrom, explore, type Automaton } from '../../../automata/automaton';
import { bestPaths } from '../../../automata/best-paths';
import type { WeightedLattice } from '../../../automata/lattice';
import { canonical, minimize } from '../../../automata/minimize';
import type { Intersection } from '../../../grammars/chart';
import { Numbering, range, remember } from '../../../util/collections';
import { COPY, FIRST, restBefore, tierIn, tierLabel, tierSymbolIn, type Head } from '../machines/alphabet';
import type { Machinery } from '../machines/machinery';
import { product } from '../machines/product';
import { ACCEPT_ALL, costing, scanners, type Scanner } from '../machines/scanner';
import { FIRST_HALF } from '../model';
import type { ScoreAutomaton } from '../score-automaton';
import { has, isOnAfter, isOnBefore, maskOf, OUTSIDE, TIER_SYMBOLS } from '../slices';
import type { Slice, TierSymbol } from '../slices';
import { figure4 } from './figure4';

/** A slice with all its rows, and what else its head says. */
type Frame = Head;

interface Exit {
  frame: Frame;
  target: number;
}

export class OpenScores {
  private constructor(
    private readonly source: ScoreAutomaton,
    private readonly frames: readonly Frame[],
    private readonly automaton: Automaton,
  ) {}

  /** @param unfolded for an input with RED */
  static of(unfolded: ScoreAutomaton): OpenScores {
    const { machinery } = unfolded;
    const { rows, budget } = machinery;
    const { automaton } = unfolded.withTiers(machinery.order);
    const copies = [...rows.names.keys()].filter((row) => rows.isCopied(row));
    const [labels, frames, exits] = [new Numbering<string>(), new Array<Frame>(), new Map<number, Exit[]>()];
    const open = explore<[state: number, copiesOn: number]>(
      {
        starts: [[automaton.starts[0], 0]],
        key: String,
        isFinal: ([state]) => automaton.final[state],
        arcs([state, on], emit) {
          for (const { frame, target } of remember(exits, state, () =>
            exitsOf(automaton, state, machinery),
          )) {
            const isInBase = isOnAfter(frame.symbols[rows.BASE]);
            const fill = (symbols: Slice, index: number): void => {
              if (index < copies.length) {
                for (const symbol of symbolsAfter(has(on, index), isInBase))
                  fill(symbols.with(copies[index], symbol), index + 1);
                return;
              }
              const label = labels.of(`${symbols.join('')}${frame.hyphen}`);
              frames[label] ??= { ...frame, symbols };
              emit(label, [
                target,
                maskOf([...copies.keys()].filter((at) => isOnAfter(symbols[copies[at]]))),
              ]);
            };
            fill(frame.symbols, 0);
          }
        },
      },
      budget,
    );
    return new OpenScores(unfolded, frames, canonical(open.automaton, budget));
  }

  /** Figure 4, and these scores as a scanner of unfolded scores weighs them. */
  task(scanner: Scanner = ACCEPT_ALL): Intersection {
    const { machinery, material } = this.source;
    const grammar = figure4(machinery.rows.tiers.length, material.red === FIRST_HALF);
    return { grammar, automaton: this.spelledOut(this.weighed(scanner)) };
  }

  /** Those that cost no more than `bound`. Pruning would be wrong where only a false copy does better. */
  atMost(bound: number, scanner: Scanner): OpenScores {
    const { budget } = this.source.machinery;
    const best = bestPaths(this.weighed(scanner), budget);
    const kept = best.cost[0] === bound ? best.automaton : this.weighed(costing('no more', bound, scanner));
    return new OpenScores(this.source, this.frames, minimize(kept, budget));
  }

  private weighed(scanner: Scanner): WeightedLattice {
    const { rows, alphabet, budget } = this.source.machinery;
    const labelsOf = ({ symbols, ...rest }: Frame): number[] => [
      alphabet.heads.label({
        ...rest,
        symbols: symbols.map((symbol, row) => (rows.isInHead(row) ? symbol : OUTSIDE)),
      }),
      ...rows.tiers.map((_, tier) => tierLabel(tier, FIRST, symbols[tier])),
      ...(symbols[rows.BASE] === OUTSIDE
        ? []
        : rows.tiers.map((_, tier) => tierLabel(tier, COPY, symbols[rows.copy(tier)]))),
    ];
    const bySlices = scanners<Scanner>({
      key: ({ id }) => id,
      step: (from, frame) => {
        let [to, weight] = [from, 0];
        for (const label of labelsOf(this.frames[frame])) {
          const move = to.step(label);
          if (!move) return undefined;
          [to, weight] = [move.to, weight + move.weight];
        }
        return { to, weight };
      },
      finalWeight: ({ finalWeight }) => finalWeight,
    });
    return product(this.automaton, [bySlices(scanner)], budget);
  }

  /** A slice's weight lies on its last symbol. Weights ride in the labels while the automaton is minimised. */
  private spelledOut(lattice: WeightedLattice): WeightedLattice {
    const { starts, final, label, target, weight, finalWeight } = lattice;
    const { rows, budget } = this.source.machinery;
    const last = rows.names.length - 1;
    const { automaton } = explore<[place: number, row: number]>(
      {
        // Between slices the place is a state, and within one it is an arc.
        starts: starts.map((state) => [state, 0]),
        key: ([place, row]) => place * rows.names.length + row,
        isFinal: ([place, row]) => row === 0 && final[place],
        arcs: ([place, row], emit) => {
          for (const arc of row > 0 ? [place] : arcsFrom(lattice, place)) {
            const symbol = this.frames[label[arc]].symbols[row];
            const owed = weight[arc] + finalWeight[target[arc]];
            if (row < last) emit(symbol, [arc, row + 1]);
            else emit(symbol + TIER_SYMBOLS.length * owed, [target[arc], 0]);
          }
        },
      },
      budget,
    );
    const least = canonical(automaton, budget);
    const zeros = least.final.map(() => 0);
    return {
      ...least,
      label: least.label.map((both) => both % TIER_SYMBOLS.length),
      weight: least.label.map((both) => Math.floor(both / TIER_SYMBOLS.length)),
      layer: zeros,
      startWeight: [0],
      finalWeight: zeros,
    };
  }
}

function symbolsAfter(isOn: boolean, mayBeOn: boolean): TierSymbol[] {
  return range(TIER_SYMBOLS.length).filter(
    (symbol) => isOnBefore(symbol) === isOn && (mayBeOn || !isOnAfter(symbol)),
  );
}

/** The slices that leave a state. Within RED or BASE one has no edge, since the grammar wants as many in each. */
function exitsOf(automaton: Automaton, state: number, { rows, alphabet, budget }: Machinery): Exit[] {
  const { label, target } = automaton;
  let exits = arcsFrom(automaton, state).map((arc): Exit => ({
    frame: alphabet.heads.at(label[arc]),
    target: target[arc],
  }));
  for (let tiers = 0; tiers < rows.tiers.length; tiers++) {
    budget.spend(exits.length);
    budget.checkSize(exits.length, 0);
    exits = exits.flatMap(({ frame, target: at }) =>
      arcsFrom(automaton, at).map((arc) => ({
        frame: { ...frame, symbols: frame.symbols.with(tierIn(label[arc]), tierSymbolIn(label[arc])) },
        target: target[arc],
      })),
    );
  }
  if (exits.length === 0) return exits;
  const rest = restBefore(exits[0].frame.symbols);
  const isWithin = rest.symbols[rows.RED] !== OUTSIDE || rest.symbols[rows.BASE] !== OUTSIDE;
  return isWithin ? [...exits, { frame: rest, target: state }] : exits;
}
