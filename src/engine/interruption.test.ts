import { expect, test } from 'vitest';
import { createEngine } from '.';
import { Budget, LimitError, MEMORY } from '../util/budget';
import { firstExample } from '../examples/first';
import { questionsAbout } from './testing/questions';

const texts = {
  strings: firstExample,
  ...import.meta.glob(['./fixtures/v1-*.ot', '!./fixtures/v1-strings.ot'], {
    eager: true,
    query: '?raw',
    import: 'default',
  }),
};

class Interrupted extends Error {}

/** Asks again and again, each time breaking off a little later, until the answer comes. */
function askFitfully(engine, name, source, args) {
  const { spend } = Budget.prototype;
  let left = 0;
  Budget.prototype.spend = function (steps) {
    if (left-- === 0) throw new Interrupted();
    spend.call(this, steps);
  };
  try {
    for (let allowed = 1; ; allowed = Math.ceil(allowed * 1.7)) {
      left = allowed;
      try {
        return engine.ask(name, source, args);
      } catch (error) {
        if (!(error instanceof Interrupted)) throw error;
      }
    }
  } finally {
    Budget.prototype.spend = spend;
  }
}

test.each(Object.keys(texts))('work that is broken off spoils no later answer about %s', (file) => {
  const source = { text: texts[file], seconds: 600 };
  const [steady, fitful] = [createEngine(), createEngine()];
  for (const [name, args] of questionsAbout(createEngine(), source)) {
    expect(askFitfully(fitful, name, source, args), name).toEqual(steady.ask(name, source, args));
  }
});

test('a limit that the host finds is refused like any other, with the constraint that grew', () => {
  let checks = 0;
  const engine = createEngine(() => {
    if (++checks > 20) throw new LimitError(MEMORY);
    return 0;
  });
  const text = 'segments a b\nconstraint Grows = ban a Segment{40}\ninput ab';
  expect(engine.ask('verdict', { text }, { input: 0 }).failure).toMatchObject({
    line: 2,
    message: expect.stringContaining('what fits in memory was reached while working on Grows'),
  });
});

/** Each of twelve letters may be kept or deleted, so there are 4,096 contenders. */
function runOutOfTime(query, checksAllowed) {
  let checks = 0;
  const engine = createEngine(() => {
    if (++checks > checksAllowed) throw new LimitError('10 seconds of work');
    return 0;
  });
  const letters = [...'abcdefghijkl'];
  const text = [
    `segments ${letters.join(' ')}\ngen\n  delete Segment`,
    ...letters.flatMap((x) => [`constraint No-${x} = ban ${x}`, `constraint Max-${x} = ban ${x}:0`]),
    `rank ${letters.map((x) => `No-${x}, Max-${x}`).join(', ')}`,
  ].join('\n');
  return engine.ask(query, { text }, { input: letters.join('') }).failure.message;
}

test('contenders that run out of time get no advice about the ranking, which plays no part', () => {
  expect(runOutOfTime('contenders', 5)).toMatch(
    /while working on .+\. Every ranking is considered here.*raise the work budget\.$/,
  );
});

test('a search among unranked constraints names one of them, wherever it is when time runs out', () => {
  const messages = Array.from({ length: 20 }, (_, at) => runOutOfTime('verdict', 5 + at));
  expect(messages.filter((message) => !/while working on .*(No|Max)-/.test(message))).toEqual([]);
  expect(messages.join()).toContain('the orders of No-a and the 23 constraints unranked with it');
});
