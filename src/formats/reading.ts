// What the readers of other tools' files share: their errors, their limits and their checks on names.
import { remember } from '../util/collections';
import { MAX_ENTRIES } from '../language/document';
import { cite } from '../language/mistakes/suggest';
import { MAX_CONSTRAINTS } from '../language/size';
import { listSome } from '../language/text';
import { UnreadableFile } from './decode';
import type { Always, NamedConstraint, Remark } from './tableaux';

/** Candidates times constraints. */
export const MAX_CELLS = 2_000_000;

/** Counted from 1. In a sheet they are the cell's row and column. */
export interface Place {
  line: number;
  column: number;
}

/** A mistake at one place in a file. Its message names the place as well. */
export class Misread extends UnreadableFile {
  constructor(
    message: string,
    readonly place: Place,
  ) {
    super(message);
  }
}

export function checkExtent(constraints: number, candidates: number): void {
  const most = (limit: number, what: string): UnreadableFile =>
    new UnreadableFile(
      `This file has more than ${limit.toLocaleString('en')} ${what}, the most that Winnow reads. ` +
        'Split it into smaller ones.',
    );
  if (constraints > MAX_CONSTRAINTS) throw most(MAX_CONSTRAINTS, 'constraints');
  if (constraints * candidates > MAX_CELLS) throw most(MAX_CELLS, 'cells');
}

/** The first few of some texts, for a sentence. */
export function citeSome(texts: readonly string[]): string {
  return listSome([...new Set(texts)].map(cite), 3);
}

/** Other tools tell constraints apart by their place, and so let two share a name. */
export function withDistinctNames(
  constraints: readonly NamedConstraint[],
  remark: Remark,
): NamedConstraint[] {
  const taken = new Set(constraints.map(({ name }) => name));
  const seen = new Set<string>();
  const renamed: string[] = [];
  const distinct = constraints.map((constraint) => {
    let { name } = constraint;
    if (seen.has(name)) {
      for (let copy = 2; taken.has(name); copy++) name = `${constraint.name}_${copy}`;
      taken.add(name);
      renamed.push(name);
    }
    seen.add(name);
    return { ...constraint, name };
  });
  if (renamed.length > 0)
    remark(`Some constraints shared a name, so the later ones are now ${citeSome(renamed)}.`);
  return distinct;
}

/** A-priori rankings as they are read, kept free of circles. */
export class Dominations {
  readonly pairs: Always[] = [];
  private readonly below = new Map<string, Set<string>>();

  /** Adds a pair, or says why it cannot be added. */
  add(higher: string, lower: string): string | undefined {
    if (higher === lower) return `This ranks ${cite(higher)} above itself. Remove it.`;
    if (this.under(lower).has(higher))
      return `This ranks ${cite(higher)} above ${cite(lower)}, but other fixed rankings put it below. Remove one of them.`;
    // As an “always” line, each pair will count as an entry for every constraint.
    if (this.pairs.length * this.below.size > MAX_ENTRIES)
      return 'There are more fixed rankings than Winnow reads. Leave out those that follow from the others.';
    this.pairs.push([higher, lower]);
    const gained = [lower, ...this.under(lower)];
    const above = [...this.below].flatMap(([name, lowers]) => (lowers.has(higher) ? [name] : []));
    for (const lowers of [higher, ...above].map((name) => this.under(name))) {
      if (!lowers.has(lower)) for (const name of gained) lowers.add(name);
    }
    return undefined;
  }

  private under(name: string): Set<string> {
    return remember(this.below, name, () => new Set());
  }
}
