import { afterEach, expect, test, vi } from 'vitest';
import { Budget, LimitError } from './budget';

afterEach(() => vi.useRealTimers());

test('an early attempt leaves half the time for the work that must follow', () => {
  vi.useFakeTimers();
  const budget = new Budget(10);
  const workFor = (seconds) => {
    vi.advanceTimersByTime(seconds * 1000);
    budget.spend(10_000);
    return 'done';
  };
  expect(budget.attemptEarly(Infinity, () => workFor(4))).toBe('done');
  expect(budget.attemptEarly(Infinity, () => workFor(2))).toBeUndefined();
  expect(workFor(3)).toBe('done');
  expect(() => workFor(2)).toThrow(LimitError);
});

test('the time for which work is held is not counted, even within an attempt', () => {
  vi.useFakeTimers();
  const holds = [60_000];
  const budget = new Budget(10, () => {
    const ms = holds.pop() ?? 0;
    vi.advanceTimersByTime(ms);
    return ms;
  });
  budget.attemptEarly(Infinity, () => budget.spend(10_000));
  vi.advanceTimersByTime(9000);
  expect(() => budget.spend(10_000)).not.toThrow();
  vi.advanceTimersByTime(2000);
  expect(() => budget.spend(10_000)).toThrow(LimitError);
});
