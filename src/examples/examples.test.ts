import { describe, expect, test } from 'vitest';
import { ask } from '../engine/testing/ask';
import { examples } from '.';
import { firstExample } from './first';

test('a first visit opens the first example', () => {
  expect(firstExample).toBe(examples[0].text);
});

describe.each(examples)('$id', ({ text }) => {
  const summary = ask('describe', text, {});

  test('has no mistake and no warning, and has notes that cite a source', () => {
    expect(summary.diagnostics).toEqual([]);
    expect(summary.notes).toMatch(/\p{Lu}\p{Ll}+ \(?(19|20)\d\d\b/u);
  });

  test('has each paragraph of its notes on one line, for the editor to wrap', () => {
    expect(summary.notes.match(/^\S.*\n(?![-*] |\d+\. )\S.*/m)?.[0]).toBeUndefined();
  });

  // An example whose point is a wrong winner says so on that input's line, in a comment "loses to OUTPUT".
  test('derives its attested forms', () => {
    expect(summary.inputs.filter((input) => input.attested.length > 0)).not.toEqual([]);
    summary.inputs.forEach(({ span, attested }, input) => {
      const usurper = /^ *\/\/ loses to (.*)/.exec(text.slice(span.to))?.[1];
      const { winners, met } = ask('verdict', text, { input });
      if (usurper) expect(winners.toSorted()).toEqual(usurper.split(' ~ ').toSorted());
      else if (attested.length > 0) expect({ attested, winners, met }).toMatchObject({ met: true });
    });
  });

  test('has a tableau with a winner and a sentence', () => {
    const tableau = ask('tableau', text, { input: 0 });
    expect(tableau.rows.some((row) => row.roles.includes('winner'))).toBe(true);
    expect(tableau.explanation).not.toBe('');
  });
});

test("Ellison's example has 64 candidates, and the harmony (0, −1)", () => {
  const { text } = examples.find(({ id }) => id === 'alqalamu') ?? { text: '' };
  expect(ask('tableau', text, { input: 0 }).explanation).toContain('Best of 64 candidates');
  expect(ask('result', text, { input: 0 }).winners[0].violations).toEqual({ Ons: 0, Fill: 1 });
});
