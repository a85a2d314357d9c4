import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { noteTyping } from '../store/typing';
import { Pace } from './pace';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const wait = (ms) => vi.advanceTimersByTimeAsync(ms);

/** Starts work that takes so long, just after a key. */
function start(pace, ms) {
  const controller = new AbortController();
  const work = vi.fn(() => new Promise((resolve) => setTimeout(resolve, ms)));
  noteTyping();
  void pace.run(work, controller.signal);
  return { work, abort: () => controller.abort() };
}

test('quick work follows every key', async () => {
  const pace = new Pace();
  start(pace, 20);
  await wait(50);
  expect(start(pace, 20).work).toHaveBeenCalled();
});

test('work that was slow waits for a pause, and no longer once it has been quick', async () => {
  const pace = new Pace();
  const overtaken = start(pace, 5000);
  await wait(200);
  overtaken.abort();
  const typedOver = start(pace, 20);
  await wait(100);
  typedOver.abort();
  const last = start(pace, 20);
  await wait(200);
  expect(last.work).not.toHaveBeenCalled();
  await wait(100);
  expect(last.work).toHaveBeenCalled();
  expect(typedOver.work).not.toHaveBeenCalled();
  expect(start(pace, 20).work).toHaveBeenCalled();
});
