import type { Route } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { RUNAWAY, SYLLABLES } from './analyses';
import { expect, test, Workbench } from './workbench';

test('a runaway grammar can be typed in, stopped, and opens paused', async ({ workbench, page }) => {
  await workbench.open(RUNAWAY);
  const stop = workbench.status.getByRole('button', { name: 'Stop' });
  await workbench.focusText();
  await expect(stop).toBeVisible();
  await page.keyboard.type('// still typing');
  await expect(workbench.editor).toContainText('// still typing');
  await expect(stop).toBeVisible();
  await expect.poll(() => page.evaluate(() => Object.keys(localStorage).join())).toContain('unfinished');
  await stop.click();
  await expect(workbench.results).toContainText('Stopped');
  await expect(stop).toBeHidden();

  await page.reload();
  await expect(workbench.results).toContainText('its last run never finished');
  expect(await workbench.text()).toBe(`${RUNAWAY}// still typing`);
  await workbench.button('Run').click();
  await expect(stop).toBeVisible();
  await workbench.open(SYLLABLES);
  await workbench.expectWinners('(ʔap)(ka)');
});

test('an analysis that was left while the engine loaded does not open paused', async ({
  workbench,
  page,
  context,
}) => {
  await page.clock.install();
  await context.route(/engine\.worker/, () => {}, { times: 1 });
  await workbench.open(SYLLABLES);
  await page.clock.runFor(1500);
  await expect(workbench.tableau).toBeHidden();
  await page.reload();
  await workbench.expectWinners('(ʔap)(ka)');
});

test('a slow network does not use up the time of a search', async ({ workbench, page, context }) => {
  await page.clock.install();
  await workbench.watchWorkers();
  const held = new Promise<Route>((hold) => void context.route(/\/gradual-/, hold, { times: 1 }));
  await workbench.open(SYLLABLES);
  const request = await held;
  await workbench.expectWorkers('fetching');
  await page.clock.fastForward(60_000);
  await request.continue();
  await workbench.expectWinners('(ʔap)(ka)');
});

test('an engine that did not arrive is fetched again once the network is back', async ({
  workbench,
  context,
}) => {
  await context.route(/\/gradual-/, (route) => route.abort());
  await workbench.open(SYLLABLES);
  await expect(workbench.button('Try again')).toBeVisible();
  await context.unroute(/\/gradual-/);
  await workbench.button('Try again').click();
  await workbench.expectWinners('(ʔap)(ka)');
});

test('a search ends at the limit that the user sets, and says so', async ({ workbench }) => {
  await workbench.open(RUNAWAY);
  await workbench.button(/^Limit/).click();
  await workbench.dialog.getByLabel('seconds').fill('1');
  await workbench.button('Set the limit').click();
  await expect(workbench.button('Try again').first()).toBeVisible();
  await expect(workbench.status).toContainText('Limit: 1 s');
  await expect(workbench.tableau).toBeHidden();
  await workbench.button('Allow more time…').first().click();
  await expect(workbench.dialog.getByLabel('seconds')).toHaveValue('1');
});

test('a dead worker is replaced, and what was typed meanwhile is kept', async ({ workbench, page }) => {
  await workbench.open(SYLLABLES);
  await workbench.expectWinners('(ʔap)(ka)');
  const worker = page.workers().find((one) => one.url().includes('engine'));
  await Promise.all([worker.waitForEvent('close'), worker.evaluate(() => void setTimeout(() => close()))]);
  await workbench.append('// meanwhile');
  await workbench.addInput('ia');
  await workbench.expectWinners('(ʔi)(ʔa)');
  await workbench.expectSaved();
  await page.reload();
  await workbench.expectSaved();
  expect(await workbench.text()).toBe(`${SYLLABLES}input ia\n// meanwhile`);
});

test('two tabs on one analysis both keep their edits', async ({ workbench, context }) => {
  await workbench.open(SYLLABLES);
  const second = new Workbench(await context.newPage());
  await second.open();
  await second.append('// second');
  await second.expectSaved();
  await workbench.page.bringToFront();
  await workbench.append('// first');
  await expect(workbench.notice).toContainText('changed in another tab');
  for (const [tab, ending] of [
    [workbench, '// first'],
    [second, '// second'],
  ] as const) {
    await tab.page.bringToFront();
    await tab.page.reload();
    await tab.expectSaved();
    expect(await tab.text()).toBe(SYLLABLES + ending);
  }
});

for (const [size, text] of Object.entries({
  short: SYLLABLES,
  long: SYLLABLES + '// a remark\n'.repeat(6000),
})) {
  test(`a tab closed before its edit to a ${size} text was stored loses nothing`, async ({
    workbench,
    page,
    context,
  }) => {
    await workbench.open(text);
    await workbench.focusText();
    await page.evaluate(
      () => (IDBDatabase.prototype.transaction = () => ({ objectStore: () => ({ get: () => ({}) }) })),
    );
    await page.keyboard.type('// last words');
    await page.close();
    const next = new Workbench(await context.newPage());
    await next.open();
    expect(await next.text()).toBe(`${text}// last words`);
  });
}

test('full storage is shown, and the text is kept and offered', async ({ workbench, page }) => {
  await workbench.open(SYLLABLES);
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  });
  await workbench.append('// unsaved');
  await expect(workbench.notice).toContainText('storage is full');
  const download = page.waitForEvent('download');
  await workbench.button('Download the text').click();
  expect(readFileSync(await (await download).path(), 'utf8')).toBe(`${SYLLABLES}// unsaved`);
  await workbench.openExample('devoicing');
  await (await workbench.showAnalyses()).getByRole('button', { name: /^Syllables/ }).click();
  expect(await workbench.text()).toBe(`${SYLLABLES}// unsaved`);
});

test('with storage forbidden the page works, and says that it cannot save', async ({ workbench, page }) => {
  await page.addInitScript(() => {
    for (const name of ['indexedDB', 'localStorage', 'sessionStorage']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Forbidden', 'SecurityError');
        },
      });
    }
  });
  await page.goto('./');
  await workbench.expectWinners('ʔap.ka');
  await expect(workbench.notice).toContainText('not being saved');
  await workbench.append('// unsaved');
  expect(await workbench.text()).toMatch(/\/\/ unsaved$/);
});

test('a crash hands back the text', async ({ workbench, page }) => {
  await workbench.open(SYLLABLES);
  await expect(workbench.editor).toBeVisible();
  await page.evaluate(() => {
    HTMLTableElement.prototype.querySelector = () => {
      throw new Error('Cannot draw');
    };
  });
  await workbench.append('// mine');
  await expect(page.getByLabel('Your text')).toHaveValue(`${SYLLABLES}// mine`);
  await workbench.button('Reload').click();
  await workbench.button('Run').click();
  await workbench.expectWinners('(ʔap)(ka)');
});

test('without the editor the text can still be edited', async ({ workbench, page }) => {
  await page.route(/\/Editor-.*\.js/, (route) => route.abort());
  await workbench.open(SYLLABLES);
  await workbench.drag('NoCoda', 'above', 'Dep');
  await expect(workbench.plainEditor).toHaveValue(/NoCoda >> Dep/);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(workbench.plainEditor).toHaveValue(SYLLABLES);
});
