// One cell of memory that the page shares with a worker, by which it holds or ends a search that cannot hear messages.
const [GO, HOLD, END] = [0, 1, 2];

/** The page's end. Where the browser shares no memory with workers, it does nothing. */
export class CancellationFlag {
  readonly cell = globalThis.crossOriginIsolated ? new Int32Array(new SharedArrayBuffer(4)) : undefined;

  begin(): void {
    this.cell?.fill(GO);
  }

  hold(holding: boolean): void {
    if (this.cell?.[0] !== END) this.set(holding ? HOLD : GO);
  }

  interrupt(): void {
    this.set(END);
  }

  private set(state: number): void {
    if (!this.cell) return;
    Atomics.store(this.cell, 0, state);
    Atomics.notify(this.cell, 0);
  }
}

/** The worker's end. It waits while it is held, and says for how many milliseconds. */
export function obey(cell: Int32Array | undefined): number {
  if (!cell || Atomics.load(cell, 0) === GO) return 0;
  const start = Date.now();
  while (Atomics.load(cell, 0) === HOLD) Atomics.wait(cell, 0, HOLD);
  if (Atomics.load(cell, 0) === END) throw new Error('The search was interrupted.');
  return Date.now() - start;
}
