import { expect, test } from 'vitest';
import { createEngine } from '../../engine';
import { ask } from '../../engine/testing/ask';
import { firstExample } from '../../examples/first';
import { EngineClient } from '../worker/client';
import { Expectation } from './refreshing';

function expectation(asked = []) {
  const engine = createEngine();
  const client = new EngineClient(() => ({
    ready: Promise.resolve(),
    cancellation: { interrupt() {} },
    end() {},
    async ask({ name, source, args }, report) {
      asked.push(args.input);
      return engine.ask(name, source, args, report);
    },
  }));
  return new Expectation(client);
}

const question = (text, input) => ({ source: { text }, args: { input, withSummary: true } });
const refresh = (text, input) => expectation().take(question(text, input));

test('one question gives the answers of three', async () => {
  const { summary, verdict, tableau } = refresh(firstExample, 1);
  expect((await summary).value).toEqual(ask('describe', firstExample, {}));
  expect((await verdict).value).toEqual(ask('verdict', firstExample, { input: 1 }));
  expect((await tableau).value).toEqual(ask('tableau', firstExample, { input: 1 }));
});

test('a text with a mistake is still described, and the failure stands for the rest', async () => {
  const { summary, verdict, tableau } = refresh(`${firstExample}\nnonsense`, 0);
  expect((await summary).value.sound).toBe(false);
  expect((await verdict).ok).toBe(false);
  expect(await tableau).toEqual(await verdict);
});

test('nothing comes after a drop', async () => {
  const { summary, verdict, tableau, drop } = refresh(firstExample, 0);
  drop();
  const later = refresh(firstExample, 0).tableau.then(() => 'nothing');
  expect(await Promise.race([summary, verdict, tableau, later])).toBe('nothing');
});

test('an expected question is put once, and its answer is given for no other', async () => {
  const asked = [];
  const held = expectation(asked);
  const pause = () => new Promise((resolve) => setTimeout(resolve));
  held.set(question(firstExample, 1));
  await pause();
  expect(asked).toEqual([1]);
  expect((await held.take(question(firstExample, 1)).verdict).value).toEqual(
    ask('verdict', firstExample, { input: 1 }),
  );
  held.set(question(firstExample, 2));
  await pause();
  expect((await held.take(question(firstExample, 0)).verdict).value).toEqual(
    ask('verdict', firstExample, { input: 0 }),
  );
  expect(asked).toEqual([1, 2, 0]);
});
