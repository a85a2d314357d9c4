// An input as the morphemes that it is written with.
import { Unreadable, type Document } from './document';
import type { FormSplitter } from './forms';
import type { WrittenForm } from './inputs';
import type { Inventory } from './inventory';
import * as mistake from './mistakes/phonology';

/** A line under `morphemes`. */
export interface Morpheme {
  name: string;
  allomorphs: WrittenForm[];
  /** Its name, and the user's labels for it. */
  labels: string[];
  isRoot: boolean;
  movable: boolean;
}

export interface InputPart {
  /** Set if it was written by its name. */
  name?: string;
  /** The symbols of each. */
  allomorphs: (readonly string[])[];
  /** Its name, and the user's labels for it. */
  labels: readonly string[];
  /** Whether it is written as a root. */
  isRoot: boolean;
  movable: boolean;
}

export type MorphemeRole = 'Root' | 'Prefix' | 'Suffix';

export const BOUNDARIES = ['+', '-'];
const ROOT_SIGN = '√';

export function plainPart(symbols: readonly string[]): InputPart {
  return { allomorphs: [symbols], labels: [], isRoot: false, movable: false };
}

/** @param likely the part from which to look for a root, if none is written */
export function rolesOf(parts: readonly InputPart[], likely = 0): MorphemeRole[] {
  const written = parts.findIndex(({ isRoot }) => isRoot);
  const unnamed = parts.findIndex(({ name }, place) => place >= likely && name === undefined);
  const first = written >= 0 ? written : Math.max(unnamed, likely);
  return parts.map(({ isRoot }, place) =>
    isRoot || place === first ? 'Root' : place < first ? 'Prefix' : 'Suffix',
  );
}

/** A part that is being read: a name, or else symbols, with any marks that part it from its neighbours. */
interface OpenPart {
  named?: InputPart;
  before: string[];
  after: string[];
  isRoot: boolean;
}

function partOf({ named = plainPart([]), before, after, isRoot }: OpenPart): InputPart {
  return {
    ...named,
    allomorphs: named.allomorphs.map((own) => [...before, ...own, ...after]),
    isRoot: isRoot || named.isRoot,
  };
}

export class PartReader {
  private readonly named = new Map<string, InputPart>();
  /** Those that are no symbols. */
  readonly boundaries: string[];

  /** @param keptBoundary a mark that parts morphemes too, and stays at the end of the one before it */
  constructor(
    document: Document,
    inventory: Inventory,
    private readonly splitter: FormSplitter,
    morphemes: Iterable<Morpheme>,
    private readonly keptBoundary?: string,
  ) {
    this.boundaries = BOUNDARIES.filter((sign) => inventory.numberOf(sign) === undefined);
    for (const morpheme of morphemes) {
      const split = (form: WrittenForm): string[] =>
        document.recover(() => splitter.split(document, form).symbols) ?? [];
      this.named.set(morpheme.name, { ...morpheme, allomorphs: morpheme.allomorphs.map(split) });
    }
  }

  isName(text: string): boolean {
    return this.named.has(text);
  }

  /** Throws Unreadable. */
  read(document: Document, form: WrittenForm): InputPart[] {
    const parts: InputPart[] = [];
    let open: OpenPart = { before: [], after: [], isRoot: false };
    const isEmpty = (): boolean => !open.named && open.after.length === 0;
    const close = (): void => {
      parts.push(partOf(open));
      open = { before: [], after: [], isRoot: false };
    };
    const nameAt = (at: number): string | undefined => (isEmpty() ? this.nameAt(form.text, at) : undefined);
    let last = '';
    for (const { text, kind, place } of this.splitter.items(document, form, nameAt, [
      ...this.boundaries,
      ROOT_SIGN,
    ])) {
      last = kind === 'sign' ? text : '';
      if (kind === 'name') {
        open.named = this.named.get(text);
        if (!document.origin) document.use('morpheme', text, place());
      } else if (kind === 'symbol') {
        const isBoundary = text === this.keptBoundary;
        (isBoundary && isEmpty() ? open.before : open.after).push(text);
        if (isBoundary && !isEmpty()) close();
      } else if (text === ROOT_SIGN) {
        if (!isEmpty() || open.isRoot) throw new Unreadable(mistake.misplacedRootSign(place()));
        open.isRoot = true;
      } else if (isEmpty()) throw new Unreadable(mistake.emptyPart(place(), text));
      else close();
    }
    if (last !== '') throw new Unreadable(mistake.emptyPart(form, last));
    if (!isEmpty() || open.before.length > 0 || parts.length === 0) close();
    return parts;
  }

  private nameAt(text: string, at: number): string | undefined {
    if (this.named.size === 0) return undefined;
    let end = at;
    while (end < text.length && !this.boundaries.includes(text[end]) && text[end] !== this.keptBoundary)
      end++;
    const name = text.slice(at, end).trimEnd();
    return this.named.has(name) ? name : undefined;
  }
}
