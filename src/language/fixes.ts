// One fix for all the mistakes of a kind.
import { remember } from '../util/collections';
import type { Diagnostic, Fix } from './analysis';
import type { TextEdit } from './text';

/** Mistakes are alike if their fixes have one title, and their messages differ only in what they cite. */
function kindOf({ message, fix }: Diagnostic): string {
  return `${fix?.title}\n${message.replace(/“[^”]*”/g, '')}`;
}

const clash = (a: TextEdit, b: TextEdit): boolean => a.from === b.from || (a.from < b.to && b.from < a.to);

/** A fix that touches the same place as an earlier one is left out, so several that add one line add it once. */
function together(alike: readonly Diagnostic[]): Fix | undefined {
  const fixes: Fix[] = [];
  for (const { fix } of alike) {
    const taken = fixes.flatMap(({ edits }) => edits);
    if (fix && !fix.edits.some((edit) => taken.some((other) => clash(edit, other)))) fixes.push(fix);
  }
  if (fixes.length < 2) return undefined;
  return { title: `Fix all ${fixes.length} like this`, edits: fixes.flatMap(({ edits }) => edits) };
}

/** For each mistake whose fix applies in other places too, the fix for them all. Those of a kind share one object. */
export function fixesForAll(diagnostics: readonly Diagnostic[]): Map<Diagnostic, Fix> {
  const kinds = new Map<string, Diagnostic[]>();
  for (const one of diagnostics) if (one.fix && !one.origin) remember(kinds, kindOf(one), () => []).push(one);
  return new Map(
    [...kinds.values()].flatMap((alike) => {
      const all = together(alike);
      return all ? alike.map((one) => [one, all] as const) : [];
    }),
  );
}
