// The page in Chromium: how soon a drop in the ranking bar shows its tableau, whether typing is ever held up, and how
// long tables scroll.
import { createEngine } from '../src/engine';
import type { Summary } from '../src/engine/protocol';
import { examples, type Example } from '../src/examples';
import { report } from './harness';
import { planDrags, timeDrop } from './page/drops';
import { scenes, type Scene } from './page/scenes';
import { scrollChart, scrollWords } from './page/scrolling';
import { buildPage, openSite, type Site } from './page/site';
import { longestTask } from './page/typing';

const DROPS = 5;
const QUICK_KINDS = ['strings', 'listed', 'vocabulary'];
const LONGEST_TASK_MS = 50;
/** The screen allows 60. */
const SMOOTH = 50;

function targetOf(id: string, { kind }: Summary): number | undefined {
  if (id === 'score-reduplication') return undefined;
  return QUICK_KINDS.includes(kind) ? 50 : 250;
}

function middleOf(times: number[]): number {
  const sorted = times.toSorted((a, b) => a - b);
  const half = (sorted.length - 1) / 2;
  return (sorted[Math.floor(half)] + sorted[Math.ceil(half)]) / 2;
}

async function benchDrops(site: Site, { id, text }: Example): Promise<void> {
  const described = createEngine().ask('describe', { text }, {});
  if (!described.ok) throw new Error(`The example ${id} could not be read.`);
  if (described.value.weighting) return console.log(`  Skipped: ${id}, which has weights and no ranking.`);
  const drags = planDrags(described.value, DROPS);
  if (drags.length === 0) return console.log(`  Skipped: ${id}, which has only one ranking.`);
  const times: number[] = [];
  await site.visit({ text }, async (page) => {
    for (const drag of drags) times.push(await timeDrop(page, drag));
  });
  report(`drop to tableau: ${id}, median of ${times.length}`, middleOf(times), 'ms', {
    atMost: targetOf(id, described.value),
  });
}

async function benchTyping(site: Site, { name, text, view, keys }: Scene): Promise<void> {
  const longest = await site.visit({ text, view }, (page) => longestTask(site.browser, page, keys));
  report(`longest task, typing: ${name}`, longest.elapsed, 'ms', { atMost: LONGEST_TASK_MS });
  report('  by processor time', longest.processor, 'ms');
}

buildPage();
const site = await openSite();
try {
  for (const example of examples) await benchDrops(site, example);
  for (const scene of await scenes()) await benchTyping(site, scene);
  report('scrolling 100,000 words', await scrollWords(site), 'frames/s', { atLeast: SMOOTH });
  report('scrolling a chart of 100,000 items', await scrollChart(site), 'frames/s', { atLeast: SMOOTH });
} finally {
  await site.close();
}
