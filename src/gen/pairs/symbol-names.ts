// A short and exact name for a set of symbols: classes, a feature bundle, or a list.
import { remember } from '../../util/collections';
import type { Inventory } from '../../language/inventory';

const LISTED = 2;
const MAX_FEATURES = 3;

type Members = ReadonlySet<number>;

export function shortest(namings: readonly string[][]): string[] {
  return namings.reduce((best, one) => (one.join(', ').length < best.join(', ').length ? one : best));
}

export class SymbolNames {
  private readonly known = new Map<string, string[]>();
  /** Largest first. */
  private readonly classes: [string, Members][];

  constructor(
    private readonly inventory: Inventory,
    classes: ReadonlyMap<string, Members>,
  ) {
    this.classes = [...classes]
      .filter(([, members]) => members.size > 1)
      .sort((a, b) => b[1].size - a[1].size);
  }

  /** Terms whose union is the set. */
  terms(symbols: Iterable<number>): string[] {
    const set = new Set([...symbols].sort((a, b) => a - b));
    return remember(this.known, [...set].join(), () => this.find(set));
  }

  /** One term, to stand beside a colon. */
  term(symbols: Iterable<number>): string {
    const terms = this.terms(symbols);
    return terms.length === 1 ? terms[0] : `{${terms.join(' ')}}`;
  }

  private find(set: Members): string[] {
    const name = this.className(set);
    if (name !== undefined) return [name];
    if (set.size <= LISTED) return this.list(set);
    const segments = [...set].filter((symbol) => this.inventory.segments.has(symbol));
    if (segments.length > 0 && segments.length < set.size) {
      return [
        ...this.terms(segments),
        ...this.terms([...set].filter((symbol) => !segments.includes(symbol))),
      ];
    }
    // A bundle says more than a list does, even a shorter one.
    return this.bundle(set) ?? shortest([this.union(set), ...this.differences(set)]);
  }

  private className(set: Members): string | undefined {
    return this.classes.find(([, members]) => members.size === set.size && isWithin(members, set))?.[0];
  }

  private list(symbols: Iterable<number>): string[] {
    return [...symbols].map((symbol) => this.inventory.names[symbol] || '∅');
  }

  private union(set: Members): string[] {
    const rest = new Set(set);
    const names: string[] = [];
    for (const [name, members] of this.classes) {
      if (!isWithin(members, rest)) continue;
      names.push(name);
      for (const member of members) rest.delete(member);
    }
    return [...names, ...(rest.size < set.size ? this.terms(rest) : this.list(rest))];
  }

  private differences(set: Members): string[][] {
    return this.classes
      .filter(([, members]) => isWithin(set, members))
      .map(([name, members]) => {
        const missing = new Set([...members].filter((member) => !set.has(member)));
        return [`{${name} − ${this.className(missing) ?? this.list(missing).join(' ')}}`];
      });
  }

  /** Takes in turn the shared value that rules out most of the other segments. */
  private bundle(set: Members): string[] | undefined {
    const { features, names, segments } = this.inventory;
    if (!isWithin(set, segments)) return undefined;
    const [example, ...members] = set;
    const agrees = (feature: string) => (symbol: number) =>
      features.value(names[symbol], feature) === features.value(names[example], feature);
    const shared = features.names.filter(
      (feature) => features.value(names[example], feature) !== '0' && members.every(agrees(feature)),
    );
    const chosen: string[] = [];
    let others = [...segments].filter((symbol) => !set.has(symbol));
    while (others.length > 0 && chosen.length < Math.min(MAX_FEATURES, shared.length)) {
      const options = shared.map((feature) => ({ feature, left: others.filter(agrees(feature)) }));
      const { feature, left } = options.reduce((a, b) => (b.left.length < a.left.length ? b : a));
      chosen.push(features.value(names[example], feature).replace('-', '−') + feature);
      others = left;
    }
    return others.length === 0 && chosen.length > 0 ? [`[${chosen.join(' ')}]`] : undefined;
  }
}

function isWithin(part: Members, whole: Members): boolean {
  return [...part].every((member) => whole.has(member));
}
