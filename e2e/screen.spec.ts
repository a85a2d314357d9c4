import { readdirSync, readFileSync } from 'node:fs';
import { SYLLABLES } from './analyses';
import { expect, test } from './workbench';

const folder = new URL('../src/examples/', import.meta.url);
const example = (file) => readFileSync(new URL(file, folder), 'utf8');
const range = (length) => Array.from({ length }, (_, index) => index);
const box = (locator) => locator.boundingBox();
const heightOf = async (locator) => Math.round((await box(locator)).height);

test.use({ viewport: { width: 1366, height: 768 } });

/** Every edge of it, and not under the tableau's sticky headings. */
async function expectWinnerInSight({ tableau }) {
  const winner = tableau.locator('[data-winner] th').first();
  await expect(winner).toBeInViewport({ ratio: 0.95 });
  const covered = (cell) =>
    cell.closest('table').tHead.getBoundingClientRect().bottom - cell.getBoundingClientRect().top;
  await expect.poll(() => winner.evaluate(covered)).toBeLessThan(2);
}

async function expectOneScreen(workbench) {
  const { page, view } = workbench;
  await expectWinnerInSight(workbench);
  await expect(page.locator('.input-chip[aria-pressed=true]')).toBeInViewport({ ratio: 0.95 });
  await expect(view).toBeInViewport({ ratio: 0.99 });
  expect(await heightOf(view)).toBeGreaterThanOrEqual(220);
  expect(await workbench.results.evaluate((all) => all.scrollHeight - all.clientHeight)).toBe(0);
}

test('every example shows its whole ranking, a winner and its view together', async ({ workbench, page }) => {
  test.setTimeout(300_000);
  await page.route(/\/Editor-.*\.js/, (route) => route.abort());
  await workbench.open(SYLLABLES);
  for (const file of readdirSync(folder).filter((name) => name.endsWith('.ot'))) {
    await test.step(file, async () => {
      await workbench.openFile(file, Buffer.from(example(file)));
      await expect(workbench.plainEditor).toHaveValue(example(file));
      await expectOneScreen(workbench);
      for (const chip of [page.locator('.chips .chip').last(), page.locator('.left-out .chip').last()])
        if (await chip.count()) await expect(chip).toBeInViewport({ ratio: 0.95 });
    });
  }
});

test('76 constraints and 300 inputs stay compact, and can all be reached', async ({ workbench, page }) => {
  const names = range(76).map((n) => `Ban${n}`);
  const forms = range(300).map((n) => n.toString(2).replaceAll('0', 'a').replaceAll('1', 'b'));
  await workbench.open(
    [
      'segments a b\ngen\n  change a to b',
      ...names.map((name, n) => `constraint ${name} = ban ${n === 75 ? 'a' : 'a:b'}`),
      `rank ${names.join(' >> ')}`,
      ...forms.map((form) => `input ${form} -> ${form}`),
    ].join('\n'),
    { view: 'words' },
  );
  await expect(workbench.status).toContainText('300 of 300', { timeout: 45_000 });
  await expectOneScreen(workbench);

  await workbench.input('/a/').press('End');
  await expect(workbench.input('/baabababb/')).toBeFocused();
  await expectOneScreen(workbench);

  await workbench.chip('Ban0').hover();
  await page.mouse.down();
  const list = await box(page.getByRole('list', { name: 'Ranking' }));
  await page.mouse.move(list.x + 30, list.y + list.height + 20, { steps: 6 });
  await expect(workbench.chip('Ban75')).toBeInViewport({ ratio: 1 });
  const last = await box(workbench.chip('Ban75').locator('..'));
  await page.mouse.move(last.x + last.width - 2, last.y + 10, { steps: 3 });
  await expect(page.locator('[data-constraint=Ban75]')).toHaveAttribute('data-drop', 'below');
  await page.mouse.up();
  await workbench.expectClicksHeard();
  await workbench.expectRanking([...names.slice(1), 'Ban0'].join(' >> '));

  for (let moves = 0; moves < 18; moves++) await page.keyboard.press('ArrowLeft');
  await expect(workbench.chip('Ban0')).toBeFocused();
  await expect(workbench.chip('Ban0')).toBeInViewport({ ratio: 0.95 });
  await workbench.button('All 76 constraints').click();
  for (const name of ['Ban1', 'Ban75']) await expect(workbench.chip(name)).toBeInViewport();
});

test('the panes are resized and the text is put away, and both are remembered', async ({
  workbench,
  page,
}) => {
  test.slow();
  const divider = page.getByRole('separator', { name: 'Size of the tableau' });
  const card = page.locator('.tableau-card');
  const text = page.getByRole('region', { name: 'Text', exact: true });
  await page.addInitScript(() => (localStorage['winnow.textWidth'] ??= '30'));
  await workbench.open(example('28-finnish.ot'));
  await expectWinnerInSight(workbench);
  expect((await box(text)).width).toBeCloseTo(1366 * 0.3, 0);
  await expect(page.locator('.tableau-scroll')).toHaveAttribute('data-unseen', /^↓ \d+ more rows$/);

  const usual = await heightOf(card);
  await divider.hover();
  await page.mouse.down();
  const line = await box(divider);
  await page.mouse.move(line.x + 100, line.y + line.height / 2 + 80, { steps: 4 });
  await page.mouse.up();
  expect(Math.abs((await heightOf(card)) - usual - 80)).toBeLessThan(3);
  await divider.press('ArrowUp');
  const chosen = await heightOf(card);
  expect(chosen).toBeLessThan(usual + 70);
  await expect(workbench.editor).toBeVisible();
  await workbench.button('Put the text away').click();
  await expect(workbench.button('Show the text')).toBeFocused();

  await page.reload();
  await expectWinnerInSight(workbench);
  await expect(workbench.editor).toBeAttached();
  await expect(workbench.editor).toBeHidden();
  expect((await box(workbench.view)).x).toBeGreaterThan((await box(card)).x + (await box(card)).width);
  await workbench.expectAccessible();
  await workbench.chooseForChip('Clash', 'Show in the text');
  await expect(workbench.editor.getByRole('textbox')).toBeFocused();
  await expect.poll(() => heightOf(card)).toBe(chosen);
  await divider.press('Enter');
  await expect.poll(() => heightOf(card)).toBe(usual);

  const form = 'ka.(ˈvoi.mis).te[+syl -high]';
  await workbench.append(`\n// ${form} ${form} ${form}`);
  await expect(workbench.editor.locator('.view-line', { hasText: form })).toHaveCount(3);
});

test('a winner far down a tableau is scrolled to', async ({ workbench }) => {
  const rows = range(30).map((n) => `  | c${n} | ${30 - n} | ${n} |`);
  await workbench.open(
    ['gen listed\nconstraint A\nconstraint B', 'rank A >> B', 'input x', '  | | A | B |', ...rows].join('\n'),
  );
  await workbench.expectWinners('c29');
  await expectWinnerInSight(workbench);
  await workbench.chip('B').press('ArrowLeft');
  await workbench.expectWinners('c0');
  await expectWinnerInSight(workbench);
});

test('a graph too large to read opens at the cut, with an overview that moves it', async ({ workbench }) => {
  await workbench.open(`${SYLLABLES}input patakapatakapatakapatakapatakapatakat`, {
    view: 'winnowing',
    input: 4,
  });
  const overview = workbench.view.locator('.figure-overview');
  const start = workbench.view.locator('.figure-frame .graph-start');
  await expect(workbench.view.locator('.graph-arc.cut').first()).toBeInViewport();
  await expect(start).not.toBeInViewport();
  await overview.click({ position: { x: 5, y: 14 } });
  await expect(start).toBeInViewport();
  await workbench.view.locator('.figure-frame').hover();
  await workbench.page.mouse.wheel(400, 0);
  await expect(start).not.toBeInViewport();
  await workbench.button('Fit').click();
  await expect(overview).toBeHidden();
});

test('the status bar gives no tally until every attested output is checked', async ({ workbench, page }) => {
  await page.addInitScript(() => {
    window.said = new Set();
    const note = () => window.said.add(document.querySelector('.status-tally span')?.textContent || '');
    new MutationObserver(note).observe(document, { subtree: true, childList: true, characterData: true });
  });
  await workbench.open(SYLLABLES);
  await expect(workbench.status).toContainText('Exact');
  const said = await page.evaluate(() => [...window.said]);
  expect(said).toContain('3 attested outputs still to check');
  expect(said.filter((words) => words.includes('derived'))).toEqual(['2 of 3 attested outputs derived']);
});

test.describe('by touch', () => {
  test.use({ viewport: { width: 1180, height: 820 }, hasTouch: true, isMobile: true });

  test('a tablet has a text area with keys for signs, and a tap opens a constraint’s menu', async ({
    workbench,
    page,
  }) => {
    await workbench.open(SYLLABLES);
    await workbench.expectWinners('(ʔap)(ka)');
    await workbench.plainEditor.tap();
    await page.keyboard.press('ControlOrMeta+End');
    await page.keyboard.insertText('input a');
    await workbench.button('->').tap();
    await expect(workbench.plainEditor).toBeFocused();
    await workbench.button('(').tap();
    await workbench.button('IPA palette').tap();
    await workbench.button(/^ʔ /).tap();
    await workbench.plainEditor.pressSequentially('a)');
    await expect(workbench.plainEditor).toHaveValue(`${SYLLABLES}input a -> (ʔa)`);
    await expect(workbench.status).toContainText('3 of 4 attested outputs derived');
    await workbench.expectAccessible();

    await page.setViewportSize({ width: 390, height: 800 });
    await workbench.chip('NoCoda').tap();
    await expect(page.getByRole('menu')).toBeVisible();
    await workbench.chip('NoCoda').tap();
    await expect(page.getByRole('menu')).toBeHidden();
    await workbench.chip('NoCoda').tap();
    await page.getByRole('menuitem', { name: 'Rank higher' }).tap();
    await workbench.expectWinners('(ʔa)(pə)(ka)');
  });
});
