// Graphviz runs in a worker that is started when first needed, one graph at a time, and is ended if it overruns.
import { wrap, type Remote } from 'comlink';
import { Recent } from '../../util/collections';
import type { Layout } from './dot';
import type { LayoutApi } from './layout.worker';

const TIME_LIMIT_MS = 6000;
const LAYOUTS_KEPT = 40;

interface Running {
  worker: Worker;
  api: Remote<LayoutApi>;
  died: Promise<never>;
}

const known = new Recent(LAYOUTS_KEPT);
let running: Running | undefined;
let queue: Promise<unknown> = Promise.resolve();

function start(): Running {
  const worker = new Worker(new URL('./layout.worker.ts', import.meta.url), { type: 'module' });
  const died = new Promise<never>((_, reject) => worker.addEventListener('error', reject));
  return { worker, api: wrap<LayoutApi>(worker), died };
}

async function run(dot: string): Promise<Layout | undefined> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    const { api, died } = (running ??= start());
    await Promise.race([api.ready(), died]);
    const overrun = new Promise<never>((_, reject) => (timer = setTimeout(reject, TIME_LIMIT_MS)));
    return await Promise.race([api.layOut(dot), died, overrun]);
  } catch {
    running?.worker.terminate();
    running = undefined;
    return undefined;
  } finally {
    clearTimeout(timer);
  }
}

/** Undefined if no layout was found in time, or if it was no longer wanted when its turn came. */
export function layOut(dot: string, signal: AbortSignal): Promise<Layout | undefined> {
  const slot = known.reuse(dot, (): { layout?: Layout } => ({}));
  if (slot.layout) return Promise.resolve(slot.layout);
  const turn = queue.then(async () => (signal.aborted ? undefined : (slot.layout ??= await run(dot))));
  queue = turn;
  return turn;
}
