// The forms that a derivation passes through: symbols with their morphemes' labels, and feet, but no dots.
import { arcsFrom, type Automaton } from '../../automata/automaton';
import { NO_MORPHEME, OPENS, SLOTS } from '../../language/labels';
import { NOTHING } from '../../language/pattern';
import { DOT, FOOT_CLOSES, FOOT_OPENS } from '../../language/prosodic-marks';
import { LimitError, type Budget } from '../../util/budget';
import type { PairSpace } from '../pairs/pair-space';
import { labellerOf } from '../pairs/syllables/labeller';
import { footLabel, HEAD, isFootLabel } from './feet';
import { isPlaced } from './one-change';

export interface Interim {
  /** Equal for forms with the same symbols, feet and labels. */
  key: string;
  text: string;
  /** Equal for those that differ at most in their labels. */
  spelling: string;
  /** The pairs that would keep each symbol, but for the marks of feet. */
  kept: number[];
  feet: number;
}

/** Labels that are worked out afresh for each step. */
const PASSING = ['Swapped', 'Fused', 'Split', HEAD, OPENS, ...SLOTS];

/** The strings of an automaton that has no cycle. */
export function stringsOf(automaton: Automaton, budget: Budget): number[][] {
  const found: number[][] = [];
  const path: number[] = [];
  const stack = automaton.starts.map((state) => ({ state, length: 0, label: 0 }));
  for (let top; (top = stack.pop());) {
    const { state, length, label } = top;
    path.length = length;
    if (length > 0) path[length - 1] = label;
    budget.spend(automaton.final[state] ? 1 + length : 1);
    if (automaton.final[state]) budget.checkSize(found.push([...path]), 0);
    for (const arc of arcsFrom(automaton, state).reverse())
      stack.push({ state: automaton.target[arc], length: length + 1, label: automaton.label[arc] });
  }
  return found;
}

export class Interims {
  /** @param asked the labels that the analysis tests */
  constructor(
    private readonly space: PairSpace,
    private readonly asked: ReadonlySet<string>,
    private readonly budget: Budget,
  ) {}

  /** What a candidate hands on. */
  outputOf(pairs: readonly number[]): Interim {
    const { space } = this;
    const footing = this.footingOf(pairs);
    return this.interim(
      pairs.flatMap((pair, at) => {
        const symbol = space.written(pair);
        return symbol === NOTHING || space.inventory.names[symbol] === DOT
          ? []
          : this.keeping(symbol, pair, footing[at]);
      }),
    );
  }

  /** What a candidate of a first step was made from. */
  inputOf(pairs: readonly number[]): Interim {
    const { space } = this;
    const read = pairs.filter((pair) => space.read(pair) !== NOTHING);
    const swapped = read.findIndex((pair) => space.labels(pair).reads !== undefined);
    if (swapped >= 0) read.splice(swapped, 2, read[swapped + 1], read[swapped]);
    return this.interim(read.map((pair) => this.keeping(space.input(pair), pair)));
  }

  private keeping(symbol: number, source: number, added: readonly string[] = []): number {
    const { space } = this;
    const pair = space.pair(symbol, symbol);
    if (!space.inventory.segments.has(symbol)) return pair;
    const { names = [], morpheme } = space.labels(source);
    const own = morpheme
      ? names.filter((name) => !PASSING.includes(name) && !isFootLabel(name))
      : [NO_MORPHEME];
    return space.labelled(pair, { names: [...own, ...added], morpheme });
  }

  private interim(symbols: readonly number[]): Interim {
    const { space } = this;
    this.budget.spend(4 * symbols.length);
    const pairs = this.asked.has(OPENS) ? this.withMorphemesApart(symbols) : symbols;
    const form = space.formOf(pairs.map((pair) => space.output(pair)));
    const keyOf = (pair: number): string =>
      [space.output(pair), ...(space.labels(pair).names ?? []).filter((name) => !isFootLabel(name))].join();
    return {
      key: pairs.map(keyOf).join(';'),
      text: form.text,
      spelling: form.symbols.join(' '),
      kept: pairs.filter((pair) => !isPlaced(space, pair)),
      feet: space.prosody?.feet ? form.symbols.filter((name) => name === FOOT_OPENS).length : 0,
    };
  }

  /** For each pair, the labels by which the next step knows its foot. A syllable with no vowel is all nucleus. */
  private footingOf(pairs: readonly number[]): string[][] {
    const { space } = this;
    const { prosody, inventory } = space;
    if (!prosody?.feet) return [];
    let [feet, foot, hasVowel] = [0, 0, true];
    return (labellerOf(space, this.budget)?.labelled(pairs) ?? []).map((pair) => {
      const symbol = space.output(pair);
      const { names = [] } = space.labels(pair);
      if (inventory.names[symbol] === FOOT_OPENS) foot = ++feet;
      if (inventory.names[symbol] === FOOT_CLOSES) foot = 0;
      if (names.includes('Peak')) hasVowel = prosody.vowels.has(symbol);
      if (!names.includes('Nucleus') || (hasVowel && !prosody.vowels.has(symbol))) return [];
      const isHead = names.includes('Peak') && names.includes('Stressed');
      return [footLabel(foot), ...(isHead ? [HEAD, 'Accented'] : [])];
    });
  }

  /** For `per morpheme`: morphemes that interleave, or that a swap could make do so, get different slots. */
  private withMorphemesApart(pairs: readonly number[]): number[] {
    const { space } = this;
    const places = pairs.map((pair) => space.labels(pair).morpheme?.place);
    const slots = SLOTS.filter((slot) => this.asked.has(slot));
    const reach = space.system?.keywords.has('swap') ? 1 : 0;
    const busyUntil = slots.map(() => -1);
    const slotOf = new Map<number, number>();
    return pairs.map((pair, at) => {
      const place = places[at];
      if (place === undefined) return pair;
      const known = slotOf.get(place);
      if (known !== undefined) return space.labelled(pair, { names: [slots[known]] });
      const slot = busyUntil.findIndex((end) => end < at);
      if (slot < 0)
        throw new LimitError(
          'morphemes that “per morpheme” can keep apart',
          'Let “swap” move fewer segments, or conjoin in another domain.',
        );
      slotOf.set(place, slot);
      busyUntil[slot] = places.lastIndexOf(place) + reach;
      return space.labelled(pair, { names: [slots[slot], OPENS] });
    });
  }
}
