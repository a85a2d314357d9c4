// What every benchmark shares. A benchmark is a script named NAME.bench.ts that calls `bench` or `report`.

interface Sampling {
  /** The most runs to time. */
  runs?: number;
  /** No new run starts after this long. */
  seconds?: number;
}

/** A figure meets its target if it is at most `atMost` and at least `atLeast`. */
interface Target {
  atMost?: number;
  atLeast?: number;
}

const WARM_UP_RUNS = 5;

/** The median time of `work` in milliseconds. Each run gets its own number, so that it can defeat a cache. */
export function median(work: (run: number) => unknown, { runs = 31, seconds = 3 }: Sampling = {}): number {
  const deadline = performance.now() + seconds * 1000;
  const times: number[] = [];
  do {
    const start = performance.now();
    work(times.length);
    times.push(performance.now() - start);
  } while (times.length < WARM_UP_RUNS + runs && performance.now() < deadline);
  const warm = times.slice(Math.min(WARM_UP_RUNS, Math.floor(times.length / 2))).sort((a, b) => a - b);
  return warm[Math.floor(warm.length / 2)];
}

/** Prints one figure with its target. A miss makes `npm run bench` fail once all has run. */
export function report(name: string, value: number, unit: string, { atMost, atLeast }: Target = {}): void {
  const bounds = [
    ...(atLeast === undefined ? [] : [`≥ ${figure(atLeast)}`]),
    ...(atMost === undefined ? [] : [`≤ ${figure(atMost)}`]),
  ];
  const met = value <= (atMost ?? Infinity) && value >= (atLeast ?? -Infinity);
  const verdict = bounds.length
    ? `${`target ${bounds.join(', ')}`.padEnd(18)} ${met ? 'met' : 'MISSED'}`
    : '';
  console.log(`  ${name.padEnd(56)} ${figure(value).padStart(9)} ${unit.padEnd(8)} ${verdict}`.trimEnd());
  if (!met) process.exitCode = 1;
}

/** Times `work`, prints the median beside its `target` in milliseconds, and returns it. */
export function bench(
  name: string,
  work: (run: number) => unknown,
  options: Sampling & { target?: number } = {},
): number {
  const time = median(work, options);
  report(name, time, 'ms', { atMost: options.target });
  return time;
}

export function answer<T>(outcome: { ok: true; value: T } | { ok: false; failure: unknown }): T {
  if (!outcome.ok) throw new Error(JSON.stringify(outcome.failure));
  return outcome.value;
}

function figure(value: number): string {
  return value.toLocaleString('en', { maximumSignificantDigits: 3 });
}
