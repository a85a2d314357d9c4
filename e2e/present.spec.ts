import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { encodeLink } from '../src/formats/link';
import { SYLLABLES } from './analyses';
import { expect, test } from './workbench';

const NOTED = `${SYLLABLES}\nnotes\n  The glottal stop is inserted.\n`;
const present = (page: Page, settings = {}, text = NOTED) =>
  page.goto(`./#${encodeLink({ text, mode: 'present', ...settings })}`);
const sentence = (page: Page) => page.locator('.board').getByRole('status');

async function press(page: Page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
}

test('Present puts the editor away, and leaving keeps the undo history', async ({ workbench, page }) => {
  await workbench.open(NOTED);
  await workbench.append('// before class');
  await workbench.command('Present');
  await expect(workbench.editor).toBeHidden();
  await expect(page.getByRole('region', { name: 'Notes' })).toContainText('The glottal stop');
  await workbench.drag('NoCoda', 'above', 'Dep');
  await workbench.expectWinners('(ʔa)(pə)(ka)');
  await workbench.drag('Onset', 'out');
  await workbench.expectRanking('Max >> NoCoda >> Dep');
  await press(page, 'Escape');
  await expect(workbench.editor).toBeVisible();
  await press(page, 'ControlOrMeta+z', 'ControlOrMeta+z');
  expect(await workbench.text()).toBe(`${NOTED}// before class`);
  await press(page, 'ControlOrMeta+z');
  expect(await workbench.text()).not.toContain('before class');
});

test('a class can be given from the keyboard, and a screen reader hears each winner', async ({
  workbench,
  page,
}) => {
  await present(page);
  await workbench.expectWinners('(ʔap)(ka)');
  await expect(page.getByRole('list', { name: 'Keys' })).toBeVisible();
  await press(page, '4', 'ArrowLeft');
  await workbench.expectRanking('Onset >> Max >> NoCoda >> Dep');
  await expect(sentence(page)).toContainText('/apka/ gives (ʔa)(pə)(ka).');
  await press(page, 'Space', 'PageDown', 'ArrowDown', 'ArrowDown', 'PageUp');
  await expect(sentence(page)).toContainText('/pki/ gives (pə)(ki).');
  await press(page, 'n');
  await expect(page.getByText('The glottal stop')).toBeHidden();
  await press(page, 'v');
  await expect(page.getByRole('tab', { name: 'Winnowing' })).toBeVisible();
  await press(page, 'v', 'f');
  await page.waitForFunction(() => document.fullscreenElement);
  await page.reload();
  await expect(sentence(page)).toContainText('/pki/ gives');
  await press(page, 'Escape');
  await expect(workbench.button('Share')).toBeVisible();
});

test('nothing gives the winner away until it is revealed', async ({ workbench, page }) => {
  const telling = page.locator(
    '[data-winner], .icon-hand, .icon-frown, .icon-check, .icon-cross, .fatal, .shaded, .tag, .notes, .view-host',
  );
  const outputs = () =>
    workbench.tableau.locator('tbody tr').evaluateAll((rows) => rows.map((row) => row.dataset.output));
  async function expectHidden() {
    await expect(sentence(page)).toContainText('Which');
    await expect(telling).toHaveCount(0);
    expect(await page.locator('.stage').ariaSnapshot()).not.toMatch(
      /, winner|attested|fatal|gives|loses|tried/,
    );
    await expect(page.locator('.input-chip[title], .input-chip[data-changed]')).toHaveCount(0);
    await expect.poll(async () => (await outputs()).join()).toBe((await outputs()).sort().join());
  }
  await present(page, { hide: 'marks' });
  await expectHidden();
  await expect(workbench.tableau).not.toContainText('*');
  const order = await outputs();
  await press(page, 'n', 'v', 'Space');
  await expect(workbench.row('(ʔap)(ka)')).toContainText('*');
  await expectHidden();
  await press(page, 'Space');
  await workbench.expectWinners('(ʔap)(ka)');
  expect(await outputs()).toEqual(order);
  await expect(page.locator('.standing .icon')).toHaveCount(1);

  await press(page, '4', 'ArrowLeft');
  await expect(workbench.tableau.locator('th.lane').last()).toHaveText('Dep');
  await expectHidden();
  await workbench.button('Reveal the winner').click();
  await workbench.expectWinners('(ʔa)(pə)(ka)');
  await workbench.input('/at/').click();
  await expect(workbench.tableau).toContainText('/at/');
  await expectHidden();
  await press(page, 'Space');
  await expect(workbench.button('Reveal the winner')).toBeVisible();
  await page.reload();
  await expectHidden();
  await press(page, 'h');
  await workbench.expectWinners('(ʔa)(tə)');
});

for (const reducedMotion of ['no-preference', 'reduce'] as const) {
  test(`the hand ${reducedMotion === 'reduce' ? 'jumps, with reduced motion' : 'glides'}`, async ({
    workbench,
    page,
  }) => {
    await page.emulateMedia({ reducedMotion });
    await present(page);
    await workbench.expectWinners('(ʔap)(ka)');
    await workbench.tableau.evaluate((table) => {
      const { animate } = Element.prototype;
      Element.prototype.animate = function (...how) {
        const motion = animate.apply(this, how);
        const isMoved = /[1-9]/.test(getComputedStyle(this).translate);
        if (isMoved && table.contains(this) && this.matches('.icon-hand')) table.dataset.glided = 'yes';
        return motion;
      };
    });
    await press(page, '4', 'ArrowLeft');
    await workbench.expectWinners('(ʔa)(pə)(ka)');
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
    expect(await workbench.tableau.getAttribute('data-glided')).toBe(
      reducedMotion === 'reduce' ? null : 'yes',
    );
  });
}

const FINNISH = readFileSync('src/examples/28-finnish.ot', 'utf8');

for (const [screen, text, width, height, leastType] of [
  ['a projector', NOTED, 1920, 1080, 44],
  ['an old projector', NOTED, 1024, 768, 26],
  ['a tablet', NOTED, 820, 1180, 24],
  ['a phone', NOTED, 390, 844, 14],
  ['a projector, with eleven constraints', FINNISH, 1920, 1080, 24],
] as const) {
  test(`the whole tableau fits ${screen}, in large type`, async ({ workbench, page }) => {
    await page.setViewportSize({ width, height });
    await present(page, {}, text);
    await expect(page.locator('.notes')).toBeVisible();
    await expect(workbench.tableau).toBeInViewport({ ratio: 0.99 });
    await expect(sentence(page)).toBeInViewport({ ratio: 1 });
    const type = await workbench.tableau.evaluate((table) => parseFloat(getComputedStyle(table).fontSize));
    expect(type).toBeGreaterThan(leastType);
    expect(await page.locator('.stage').evaluate((stage) => stage.scrollWidth)).toBe(width);
  });
}

test('a mistake is explained, where there is no text to see it in', async ({ page, workbench }) => {
  await present(page, {}, `${SYLLABLES}rank Onsett`);
  await expect(page.getByText('The analysis has a mistake, on line 26')).toBeVisible();
  await workbench.button('Leave').click();
  await expect(workbench.mistakes).toBeVisible();
});

for (const mode of ['present', 'exercise', 'embed']) {
  test(`${mode} mode is accessible in both themes, and on a phone`, async ({ workbench, page }) => {
    await present(page, { mode });
    await workbench.expectWinners('(ʔap)(ka)');
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await workbench.expectAccessible();
    await page.emulateMedia({ colorScheme: 'dark' });
    await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
    await press(page, 'h', 'h');
    await workbench.expectAccessible();
    await page.setViewportSize({ width: 390, height: 844 });
    await workbench.expectAccessible();
  });
}

test('on a projector, a figure fills its frame and the rows of a chart hold their type', async ({
  workbench,
  page,
}) => {
  await page.setViewportSize({ width: 2560, height: 1440 });
  await present(page, {}, readFileSync('src/examples/30-copy-language.ot', 'utf8'));
  await workbench.button('Views').click();
  const item = workbench.view.locator('[data-item="1/0"]');
  const linesHeld = (row) => row.clientHeight / parseFloat(getComputedStyle(row).fontSize);
  await expect.poll(() => item.evaluate(linesHeld)).toBeGreaterThan(1.8);

  await workbench.button('Tree').click();
  const drawing = workbench.view.locator('.figure-frame > svg > g');
  await expect.poll(() => drawing.evaluate((layer: SVGGElement) => layer.getCTM().a)).toBeGreaterThan(2);
});
