import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { EngineClient } from './client';

let workers;
let client;
let answers;

beforeEach(() => {
  vi.useFakeTimers();
  workers = [];
  answers = {};
  client = new EngineClient((die) => {
    const worker = { die, ended: false, asked: [] };
    workers.push(worker);
    return {
      ready: Promise.resolve(),
      cancellation: {
        interrupt: () => (worker.interrupted = worker.asked.at(-1)),
        hold: (held) => (worker.held = held),
      },
      end: () => (worker.ended = true),
      ask: ({ source }, report, fetching) =>
        new Promise((resolve, fail) => {
          worker.asked.push(source.text);
          Object.assign(worker, {
            report,
            fetching,
            fail,
            answer: () => resolve({ ok: true, value: source.text }),
          });
        }),
    };
  });
});
afterEach(() => vi.useRealTimers());

const wait = (ms = 0) => vi.advanceTimersByTimeAsync(ms);

async function ask(text) {
  const controller = new AbortController();
  client
    .ask('describe', { text, seconds: 10 }, {}, { signal: controller.signal })
    .then((outcome) => (answers[text] = outcome));
  await wait();
  return controller;
}

it('drops overtaken questions, and keeps a worker that finishes soon', async () => {
  (await ask('a')).abort();
  (await ask('b')).abort();
  await ask('c');
  workers[0].answer();
  await wait(1000);
  workers[0].answer();
  await wait(60_000);
  expect(workers).toMatchObject([{ asked: ['a', 'c'], ended: false }]);
  expect(answers).toEqual({ c: { ok: true, value: 'c' } });
});

it('interrupts an overtaken question, and tells nobody of the error that this causes', async () => {
  (await ask('a')).abort();
  await ask('b');
  workers[0].fail(new Error('Interrupted'));
  await wait(1000);
  expect(workers).toMatchObject([{ interrupted: 'a', asked: ['a', 'b'], ended: false }]);
  expect(answers).toEqual({});
});

it('holds a question while it gives way, and does not count that as an overrun', async () => {
  await ask('a');
  await wait(11_000);
  const givingWay = client.giveWay();
  expect(workers[0].held).toBe(true);
  await givingWay;
  await wait(11_000);
  expect(workers).toMatchObject([{ held: false, ended: false }]);
});

it('ends a worker that goes on with an overtaken question', async () => {
  (await ask('a')).abort();
  await ask('b');
  await wait(1000);
  expect(workers).toMatchObject([{ ended: true }, { asked: ['b'], ended: false }]);
});

it('stops an overrun, counting from the last progress', async () => {
  await ask('a');
  await wait(9000);
  workers[0].report({ message: 'Half way' });
  await wait(9000);
  expect(answers).toEqual({});
  await wait(4000);
  expect(answers.a.failure.message).toContain('within 10 seconds');
  expect(workers[0].ended).toBe(true);
});

it('does not count the time for which the worker fetches its code', async () => {
  await ask('a');
  workers[0].fetching(true);
  await wait(60_000);
  workers[0].fetching(false);
  await wait(9000);
  expect(answers).toEqual({});
  await wait(4000);
  expect(answers.a.failure.message).toContain('within 10 seconds');
});

it('blames the connection for code that never comes', async () => {
  await ask('a');
  workers[0].fetching(true);
  await wait(600_000);
  expect(answers.a.failure.message).toContain('Check the connection');
});

it('does not keep a question waiting for the code of one that it overtook', async () => {
  (await ask('a')).abort();
  workers[0].fetching(true);
  await ask('b');
  await wait(1000);
  expect(workers).toMatchObject([{ ended: true }, { asked: ['b'] }]);
});

it('tries a question once more when its worker dies, and no more than once', async () => {
  await ask('a');
  workers[0].die();
  await wait();
  expect(workers[1].asked).toEqual(['a']);
  workers[1].die();
  await wait();
  expect(answers.a.failure.kind).toBe('limit');
  expect(workers).toHaveLength(2);
});

it('turns an error in the engine into a failure, and goes on', async () => {
  await ask('a');
  await ask('b');
  workers[0].fail(new Error('broken'));
  await wait();
  expect(answers.a.failure.message).toContain('broken');
  expect(workers[0].asked).toEqual(['a', 'b']);
});
