// The t-order (Anttila and Andrus 2006): one mapping implies another if every language with the first has the second.
// Each mapping's languages are a row of bits, so the cost is the square of the mappings times a few words.
import type { Budget } from '../../util/budget';
import { remember } from '../../util/collections';
import type { Language, Mapping, TOrder, TypologyInput } from './results';

interface Group {
  mappings: Mapping[];
  languages: number;
  bits: bigint;
}

export function tOrderOf(
  inputs: readonly TypologyInput[],
  languages: readonly Language[],
  budget: Budget,
): TOrder {
  const universal: Mapping[] = [];
  const alike = new Map<string, Group>();
  inputs.forEach(({ outcomes }, input) => {
    for (const outcome of outcomes.keys()) {
      budget.spend(1 + (languages.length >> 3));
      const digits = languages.map((language) => (language.outcomes[input] === outcome ? '1' : '0')).join('');
      const count = digits.replaceAll('0', '').length;
      if (count === languages.length) universal.push([input, outcome]);
      else if (count > 0) {
        const make = (): Group => ({ mappings: [], languages: count, bits: BigInt(`0b${digits}`) });
        remember(alike, digits, make).mappings.push([input, outcome]);
      }
    }
  });
  const groups = [...alike.values()].sort((a, b) => a.languages - b.languages);
  const implies = (a: number, b: number): boolean => {
    budget.spend(1 + (languages.length >> 10));
    return (groups[a].bits & groups[b].bits) === groups[a].bits;
  };
  const implications = groups.flatMap((_, from) => {
    const nearest: number[] = [];
    for (let to = from + 1; to < groups.length; to++) {
      if (implies(from, to) && !nearest.some((between) => implies(between, to))) nearest.push(to);
    }
    return nearest.map((to): [number, number] => [from, to]);
  });
  return {
    universal,
    groups: groups.map(({ mappings, languages }) => ({ mappings, languages })),
    implications,
  };
}
