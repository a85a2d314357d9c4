import { expect, test } from 'vitest';
import { ask } from '../../engine/testing/ask';
import { STARTERS } from '.';

test.each(STARTERS.filter(({ text }) => text))(
  '$title is sound, and each input has one winner',
  (starter) => {
    const { title, diagnostics, inputs } = ask('describe', starter.text, {});
    expect({ title, diagnostics }).toEqual({ title: starter.title, diagnostics: [] });
    expect(inputs).not.toEqual([]);
    inputs.forEach(({ attested }, input) => {
      const { winners, met } = ask('verdict', starter.text, { input });
      expect(winners).toHaveLength(1);
      if (attested.length > 0) expect(met).toBe(true);
    });
  },
);
