// How smoothly a table of 100,000 rows scrolls.
import type { Page } from '@playwright/test';
import { LONG_CHART, SYLLABLES } from '../../e2e/analyses';
import { randomWords } from '../peers/tools';
import type { Site } from './site';

const FRAMES = 240;
/** A fast turn of the wheel. */
const PX_A_FRAME = 120;

/** Runs in the page. */
async function framesPerSecond(grid: Element, [frames, step]: number[]): Promise<number> {
  const nextFrame = () => new Promise<number>(requestAnimationFrame);
  const start = await nextFrame();
  let now = start;
  for (let frame = 0; frame < frames; frame++) {
    grid.scrollTop += step;
    now = await nextFrame();
  }
  return (1000 * frames) / (now - start);
}

async function scroll(page: Page, name: string): Promise<number> {
  const grid = page.getByRole('grid', { name });
  await grid.scrollIntoViewIfNeeded();
  await grid.evaluate((element) => element.scrollTo(0, element.scrollHeight / 2));
  return grid.evaluate(framesPerSecond, [FRAMES, PX_A_FRAME]);
}

export function scrollWords(site: Site): Promise<number> {
  return site.visit({ text: SYLLABLES, view: 'words' }, async (page) => {
    const buffer = Buffer.from(randomWords(100_000, 'ptkai', 4, 12).join('\n'));
    await page
      .locator('.word-field input')
      .setInputFiles({ name: 'words.txt', mimeType: 'text/plain', buffer });
    await page.getByRole('status').getByText('words.txt · 100,000 words').waitFor();
    return scroll(page, 'Words and their winners');
  });
}

export function scrollChart(site: Site): Promise<number> {
  return site.visit({ text: LONG_CHART, view: 'chart' }, async (page) => {
    await page.getByText(/10\d,\d\d\d items/).waitFor();
    return scroll(page, 'Items of the chart');
  });
}
