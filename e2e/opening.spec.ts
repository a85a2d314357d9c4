import type { Page } from '@playwright/test';
import { encodeLink } from '../src/formats/link';
import { SYLLABLES } from './analyses';
import { expect, test } from './workbench';

const LINK = `#${encodeLink({ text: SYLLABLES, input: 2 })}`;

/** Starts a first visit, and holds it where it waits for the stored analyses. Gives the way to let it go on. */
async function startSlowly(page: Page) {
  await page.addInitScript(() => {
    const { getAll } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.getAll = () => {
      IDBObjectStore.prototype.getAll = getAll;
      return (window.heldRequest = { result: [] });
    };
  });
  await page.goto('./', { waitUntil: 'commit' });
  await page.waitForFunction(() => window.heldRequest?.onsuccess !== undefined);
  return () =>
    page.evaluate(() => {
      window.heldRequest.onsuccess();
      return new Promise((settled) => requestAnimationFrame(settled));
    });
}

test('a link that comes while the page is starting stays open', async ({ workbench, page }) => {
  const goOn = await startSlowly(page);
  await page.evaluate((link) => (location.hash = link), LINK);
  await workbench.expectWinners('(pə)(ki)');
  await goOn();
  expect(await workbench.text()).toBe(SYLLABLES);
  await expect(await workbench.showAnalyses()).toHaveCount(1);
});

test('so does a file', async ({ workbench, page }) => {
  const goOn = await startSlowly(page);
  await workbench.openFile('mine.ot', Buffer.from(SYLLABLES));
  await workbench.expectSaved();
  await goOn();
  expect(await workbench.text()).toBe(SYLLABLES);
});

test('a cut link that comes then is reported, beside one example', async ({ workbench, page }) => {
  const goOn = await startSlowly(page);
  await page.evaluate((link) => (location.hash = link), LINK.slice(0, -9));
  await goOn();
  await workbench.expectWinners('ʔap.ka');
  await expect(workbench.notice).toContainText('cut off');
  await expect(await workbench.showAnalyses()).toHaveCount(1);
});

test('a link that is announced twice opens once', async ({ workbench, page }) => {
  await workbench.open();
  await page.evaluate((link) => {
    location.hash = link;
    dispatchEvent(new HashChangeEvent('hashchange'));
    dispatchEvent(new HashChangeEvent('hashchange'));
  }, LINK);
  await workbench.expectWinners('(pə)(ki)');
  await expect(await workbench.showAnalyses()).toHaveCount(2);
});
