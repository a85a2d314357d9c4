import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from './workbench';

const example = (name) => readFileSync(new URL(`../src/examples/${name}.ot`, import.meta.url), 'utf8');
const PHONE = { width: 390, height: 844 };
const PICTURE = '.figure[aria-busy=false] .figure-frame text, .figure:not([aria-busy]) .figure-frame text';

/** For each view, an example and what is there once it is ready. */
const VIEWS = {
  winnowing: ['18-syllables', PICTURE],
  structure: ['15-trochees', PICTURE],
  automata: ['14-vowel-harmony', PICTURE],
  ranking: ['18-syllables', PICTURE],
  typology: ['12-devoicing', '.typology[aria-busy=false] .languages'],
  transducer: ['22-footing', PICTURE],
  words: ['18-syllables', 'textarea'],
  notes: ['18-syllables', '.notes p'],
  chart: ['30-copy-language', '.chart-items'],
  pyramid: ['36-margins', PICTURE],
  correspondence: ['42-agta', PICTURE],
  score: ['50-gestural-score', PICTURE],
  paradigm: ['64-nahuatl', PICTURE],
  realisation: ['64-nahuatl', PICTURE],
  'word-parser': ['64-nahuatl', '.parse-account[aria-busy=false]'],
  weights: ['a0-ganging-up', 'table'],
  fit: ['a4-counts', 'button'],
};

const overflow = (locator) => locator.evaluate((box) => box.scrollWidth - box.clientWidth);

test.use({ contextOptions: { reducedMotion: 'reduce' } });

test('every view is in the list of those that are checked', () => {
  const files = readdirSync(new URL('../src/app/views', import.meta.url), { recursive: true });
  const views = files.flatMap((file) => /^(.*)[/\\]view\.ts$/.exec(String(file))?.[1] ?? []);
  expect(Object.keys(VIEWS).sort()).toEqual(views.sort());
});

for (const [view, [name, ready]] of Object.entries(VIEWS)) {
  test(`${view} passes axe in both themes, fits a phone, and can be read as text`, async ({
    workbench,
    page,
  }) => {
    await workbench.open(example(name), { view });
    await expect(page.locator(`#tab-${view}`)).toHaveAttribute('aria-selected', 'true');
    await expect(workbench.view.locator(ready).first()).toBeVisible();
    await workbench.expectAccessible();

    await page.setViewportSize(PHONE);
    await page.emulateMedia({ colorScheme: 'dark' });
    await expect(workbench.plainEditor).toBeVisible();
    await expect(workbench.view.locator(ready).first()).toBeVisible();
    await workbench.expectAccessible();
    for (const box of [page.locator('html'), workbench.results, workbench.view, page.getByRole('tablist')])
      expect(await overflow(box)).toBe(0);

    const figure = workbench.view.locator('.figure');
    if (ready !== PICTURE) return expect(figure).toHaveCount(0);
    const toText = figure.getByRole('button', { name: /^(Table|Brackets)$/ });
    await workbench.view.focus();
    for (let presses = 0; presses < 30 && !(await toText.evaluate((one) => one.matches(':focus'))); presses++)
      await page.keyboard.press('Tab');
    await expect(toText).toBeFocused();
    await page.keyboard.press('Enter');
    await expect(figure.getByRole('cell').filter({ hasText: /\S/ }).first()).toBeVisible();
    expect(await overflow(page.locator('html'))).toBe(0);
  });
}

test('the first screen shows its whole picture, and the rest of the cut on request', async ({
  workbench,
}) => {
  await workbench.open();
  const cut = workbench.view.locator('.graph-arc.cut .graph-label');
  await expect(cut).toHaveCount(4);
  await expect(workbench.button('Save the picture')).toBeInViewport({ ratio: 1 });
  await expect(workbench.view.locator('.figure-overview')).toBeHidden();
  await workbench.view.getByLabel('All 27 arcs').check();
  await expect(workbench.view.locator('.graph-arc')).toHaveCount(27);
});

test('a wide tableau is set closer until it fits, and is roomy again when it can be', async ({
  workbench,
  page,
}) => {
  await page.setViewportSize(PHONE);
  await workbench.open(example('14-vowel-harmony'));
  const name = workbench.tableau.getByText('Agree-Back');
  await expect(name).toHaveCSS('writing-mode', 'vertical-rl');
  expect(await overflow(workbench.tableau.locator('..'))).toBe(0);
  await page.setViewportSize({ width: 1440, height: 900 });
  await expect(name).toHaveCSS('writing-mode', 'horizontal-tb');
});

test('a symbol in a constraint’s name is not set as a small capital', async ({ workbench }) => {
  await workbench.open(example('31-halves'), { view: 'winnowing' });
  for (const place of [workbench.tableau, workbench.chip('*b'), workbench.view.getByRole('radiogroup')])
    await expect(place.getByText('*b', { exact: true })).toHaveCSS('font-variant-caps', 'normal');
  await expect(workbench.tableau.getByText('Ident')).toHaveCSS('font-variant-caps', 'small-caps');
});

test('on a phone a row says that it is bounded', async ({ workbench, page }) => {
  await page.setViewportSize(PHONE);
  await workbench.open(example('20-directional-codas'));
  await expect(workbench.row('ban.ton.di.bo').getByText('bounded by a', { exact: true })).toBeVisible();
});

test('on a tablet a short ranking keeps to one line', async ({ workbench, page }) => {
  await page.setViewportSize({ width: 820, height: 1180 });
  await workbench.open();
  expect((await workbench.chip('NoCoda').boundingBox()).y).toBe(
    (await workbench.chip('Onset').boundingBox()).y,
  );
});
