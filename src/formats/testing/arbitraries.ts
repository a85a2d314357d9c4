import fc from 'fast-check';
import type { Tableaux } from '../tableaux';

const PIECES = [
  ...'abAʔé𝔞|"\'‘’“”~→∅,;=+-@*!#<[]/\\ \t\n\u00a0\u200b1',
  ...['//', ' // ', '->', '>>', '""', '---', 'freq', 'try', '\\u{41}', '\\ic', '\\s{A}', '[end of tableaux]'],
  ...['__proto__', 'constructor'],
];

/** Texts made of all that means something to one format or another. */
export const awkwardText = fc.array(fc.constantFrom(...PIECES), { maxLength: 4 }).map((all) => all.join(''));

export function tableauxOf(text: fc.Arbitrary<string>, mark = fc.integer({ min: -2, max: 3 })) {
  const names = fc.uniqueArray(text.filter(Boolean), { minLength: 1, maxLength: 4 });
  return names.chain((all): fc.Arbitrary<Tableaux> => {
    const row = fc.record({
      output: text,
      frequency: fc.constantFrom(0, 0, 0, 1, 1, 0.25, 1e-7, 1500),
      marks: fc.array(mark, { minLength: all.length, maxLength: all.length }),
    });
    const tableau = fc.record({ input: text, rows: fc.array(row, { minLength: 2, maxLength: 5 }) });
    return fc.array(tableau, { minLength: 1, maxLength: 3 }).map((tableaux) => ({
      title: '',
      constraints: all.map((name) => ({ name, description: '' })),
      always: [],
      tableaux,
    }));
  });
}
