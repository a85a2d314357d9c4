// What a winning string of items shows about its input (Trommer 1999, section 1.8). An item that is there subsumes
// some structure (1.8.1). An item that is not there rules out structures that would have brought it in, whether
// beside the others (1.8.2) or in place of one (the third step, which he only names).
//
// His proof of 1.8.2 assumes that every feature has a parse constraint and that only blocking opposes an affix. Here
// each inference is checked against the ranking instead: a structure is ruled out only if, for every input that has
// it, the changed word does no worse on any criterion down to some stratum, and better on one in it. Then the word
// loses under every total order. The cost is one such comparison for each item and each place in the word.
import type { Budget } from '../../util/budget';
import { range, remember } from '../../util/collections';
import { eachArc, NOT_FINAL, type Machine } from '../../automata/machine';
import type { Criterion } from '../../theory/candidates';
import { capOf, capped } from '../../theory/criteria';
import type { Morphology } from './morphology';
import { subsumes, type Structure } from './structures';
import { expresses, type Item } from './vocabulary';

/** A set of the possible structures, with a bit for each. */
export type Structures = bigint;

export type Inference = { item: Item; structures: Structures } & (
  | { kind: 'present' } // the input has one of the structures; for all other kinds it has none
  | { kind: 'inserted' }
  | { kind: 'absent'; criterion: string }
  | { kind: 'outdone'; criterion: string; by: Item }
);

/** How a word does on a criterion: what it costs whatever the input, and what each of its constraints finds parsed. */
interface Standing {
  cost: number;
  parsed: Structures[];
}

/** Infinity if the machine has no path for it. Building a product for each word would make parsing twice as slow. */
function costOf(machine: Machine, word: readonly number[], budget: Budget): number {
  let costs = new Map(machine.starts.map(({ state, weight }) => [state, weight]));
  for (const pair of word) {
    const next = new Map<number, number>();
    for (const [state, cost] of costs) {
      eachArc(machine, state, machine.classes.of(pair), (to, weight) =>
        next.set(to, Math.min(cost + weight, next.get(to) ?? Infinity)),
      );
    }
    budget.spend(1 + costs.size);
    costs = next;
  }
  const ends = [...costs].filter(([state]) => machine.finalWeight[state] !== NOT_FINAL);
  return ends.reduce((least, [state, cost]) => Math.min(least, cost + machine.finalWeight[state]), Infinity);
}

export class Reasoner {
  private readonly subsumed = new Map<Item, Structures>();

  constructor(
    private readonly morphology: Morphology,
    private readonly structures: readonly Structure[],
    private readonly strata: readonly Criterion[][],
  ) {}

  /** In the paper's order. Each inference that rules structures out names some that no earlier one did. */
  inferences(word: readonly number[]): Inference[] {
    const { vocabulary } = this.morphology;
    const found = [...new Set(word)].map((pair): Inference => {
      const item = vocabulary.item(pair);
      return {
        kind: vocabulary.isInserted(pair) ? 'inserted' : 'present',
        item,
        structures: this.subsumedBy(item),
      };
    });
    const standings = new Map<Criterion, Standing>();
    const own = (criterion: Criterion): Standing =>
      remember(standings, criterion, () => this.standing(word, criterion));
    let excluded = 0n;
    for (const replaces of [false, true]) {
      for (const item of vocabulary.items) {
        for (const at of this.places(word, item, replaces)) {
          if ((this.subsumedBy(item) & ~excluded) === 0n) break;
          const rival = word.toSpliced(at, Number(replaces), vocabulary.kept(item));
          for (const [criterion, structures] of this.defeats(own, rival, this.subsumedBy(item))) {
            if ((structures & ~excluded) === 0n) continue;
            excluded |= structures;
            const reason = { item, criterion, structures };
            found.push(
              replaces
                ? { ...reason, kind: 'outdone', by: vocabulary.item(word[at]) }
                : { ...reason, kind: 'absent' },
            );
          }
        }
      }
    }
    return found;
  }

  /** Where an item can go into a word, or take the place of another, with the zones still in order. */
  private places(word: readonly number[], { zone }: Item, replaces: boolean): number[] {
    const zones = word.map((pair) => this.morphology.vocabulary.item(pair).zone);
    return range(word.length + Number(!replaces)).filter(
      (at) => (zones[at - 1] ?? zone) <= zone && zone <= (zones[at + Number(replaces)] ?? zone),
    );
  }

  /**
   * Criteria, each with the structures whose presence makes the rival win by it.
   * @param licensing the structures that make the rival a candidate wherever the word is one
   */
  private *defeats(
    own: (criterion: Criterion) => Standing,
    rival: readonly number[],
    licensing: Structures,
  ): Generator<[string, Structures]> {
    for (const stratum of this.strata) {
      const gains: [string, Structures][] = [];
      for (const criterion of stratum) {
        const [before, after] = [own(criterion), this.standing(rival, criterion)];
        const mayLose = before.parsed.some((parsed, index) => (parsed & ~after.parsed[index]) !== 0n);
        if (mayLose || after.cost > before.cost) return;
        const newlyParsed = after.parsed.reduce(
          (all, parsed, index) => all | (parsed & ~before.parsed[index]),
          0n,
        );
        // Under a cap, one more structure parsed may make no difference.
        const gained = capOf(criterion.comparison) < Infinity ? 0n : newlyParsed;
        gains.push([criterion.name, after.cost < before.cost ? licensing : gained]);
      }
      yield* gains;
    }
  }

  private standing(word: readonly number[], criterion: Criterion): Standing {
    const { assessors, rules, vocabulary, budget } = this.morphology;
    const { comparison, constraints } = criterion;
    const parsed = constraints.map((constraint) => {
      const { parses } = rules[constraint];
      const items = parses
        ? word.map((pair) => vocabulary.item(pair)).filter((item) => expresses(item, parses))
        : [];
      return items.reduce((all, item) => all | this.subsumedBy(item), 0n);
    });
    if (constraints.every((constraint) => rules[constraint].parses)) return { cost: 0, parsed };
    // Alignment is counted exactly by a machine that reaches across the word.
    const reach = assessors.isFiniteState(criterion) ? undefined : word.length + 1;
    const cost = costOf(assessors.machine(criterion, reach), word, budget);
    return { cost: capped(cost, comparison), parsed };
  }

  private subsumedBy(item: Item): Structures {
    return remember(this.subsumed, item, () => {
      this.morphology.budget.spend(this.structures.length);
      const bits = this.structures.map((structure) => Number(subsumes(item.features, structure)));
      return BigInt(`0b0${bits.reverse().join('')}`);
    });
  }
}
