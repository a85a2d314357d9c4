import { SYLLABLES } from './analyses';
import { firstVisit } from './first-visit';
import { expect, test } from './workbench';

const MARKED = `ot 1
segments t͡ʃʰ ɛ̃ː d̪ ʥ a᷄
gen
  delete Segment
constraint Max = ban Segment:0
constraint NoCoda = ban d̪ #
rank Max >> NoCoda
input t͡ʃʰɛ̃ːd̪ -> t͡ʃʰɛ̃ːd̪
`;

test('a first visit fetches little before its tableau', async ({ browser }) => {
  const fetched = await firstVisit(browser);
  const bytesOf = (kind: RegExp) =>
    fetched.reduce((sum, { path, bytes }) => sum + (kind.test(path) ? bytes : 0), 0);
  const list = fetched.map(({ path, bytes }) => `${bytes} ${path}`).join('\n');
  console.log(`Before the first tableau: ${bytesOf(/./)} bytes, of which scripts are ${bytesOf(/\.js$/)}.`);

  expect(bytesOf(/\.js$/), list).toBeLessThan(250_000);
  // The font is preloaded, so that the tableau is never set in another first.
  expect(list).toMatch(/early-serif[^]*engine\.worker/);
  expect(bytesOf(/./), list).toBeLessThanOrEqual(300_000);
});

test('nothing moves when the whole fonts come, and they have what the early ones lack', async ({
  workbench,
  page,
  context,
}) => {
  let letThrough = () => {};
  const held = new Promise<void>((resolve) => (letThrough = resolve));
  await page.route(/\/(serif|mono)-.*\.woff2/, (route) => held.then(() => route.continue()));
  await page.route(/\/(Editor|Winnowing)-.*\.js/, () => {});
  const devtools = await context.newCDPSession(page);
  async function fontsOfWinner() {
    const { root } = await devtools.send('DOM.getDocument');
    await devtools.send('CSS.enable');
    const selector = 'tr[data-winner] .candidate-body *';
    const { nodeIds } = await devtools.send('DOM.querySelectorAll', { nodeId: root.nodeId, selector });
    const uses = await Promise.all(
      nodeIds.map((nodeId) => devtools.send('CSS.getPlatformFontsForNode', { nodeId })),
    );
    return [...new Set(uses.flatMap(({ fonts }) => fonts.map(({ familyName }) => familyName)))];
  }
  const places = () =>
    page.locator('header *, main *').evaluateAll((all) =>
      all.map((one) => {
        const { x, y, width, height } = one.getBoundingClientRect();
        return [one.getAttribute('class'), x, y, width, height, one.scrollHeight].join(' ');
      }),
    );

  await page.emulateMedia({ reducedMotion: 'reduce' });
  await workbench.open(MARKED);
  await workbench.expectWinners('t͡ʃʰɛ̃ːd̪');
  await expect(workbench.status).toContainText('1 of 1');
  await expect.poll(fontsOfWinner).toEqual(['Winnow Early Serif']);
  const before = await places();
  letThrough();
  await expect(page.locator('html[data-whole-serif][data-whole-mono]')).toBeAttached();
  await expect.poll(fontsOfWinner).toEqual(['Charis SIL']);
  expect(await places()).toEqual(before);

  await workbench.addInput('ʥa᷄');
  await workbench.expectWinners('ʥa᷄');
  await expect.poll(fontsOfWinner).toEqual(['Charis SIL']);
});

test('a first visit shows an evaluated example, without waiting for the editor or a view', async ({
  workbench,
  page,
}) => {
  await page.route(/\/(Editor|Winnowing)-.*\.js/, () => {});
  await workbench.open();
  await workbench.expectWinners('ʔap.ka');
  await expect(workbench.dialog).toBeHidden();
  await expect(workbench.plainEditor).toHaveValue(/^ot 1/);
  await expect(workbench.status).toContainText('Exact');
});

test('an edit changes the results', async ({ workbench }) => {
  await workbench.open(SYLLABLES);
  await expect(workbench.status).toContainText('2 of 3 attested outputs derived');
  await workbench.append('input ita -> (ʔi)(ta)');
  await expect(workbench.status).toContainText('3 of 4 attested outputs derived');
  await workbench.input('/ita/').click();
  await workbench.expectWinners('(ʔi)(ta)');
});

test('a mistake keeps the old results, marked, until it is fixed', async ({ workbench }) => {
  await workbench.open(SYLLABLES);
  await workbench.expectWinners('(ʔap)(ka)');
  await workbench.append('constraint Open = ban CV');
  await expect(workbench.mistakes).toContainText('Line 26');
  await expect(workbench.results).toContainText('Old results');
  await expect(workbench.status).not.toContainText('derived');
  await expect(workbench.chip('Max')).toBeDisabled();
  await expect(workbench.tableau.locator('[data-winner]')).toHaveCount(1);
  await workbench.mistakes.getByRole('button').nth(1).click();
  await expect(workbench.status).toContainText('no mistakes');
  await expect(workbench.results).not.toContainText('Old results');
  expect(await workbench.text()).toContain('ban C V');
});

test('an input can be added, and is selected', async ({ workbench }) => {
  await workbench.open(SYLLABLES);
  await workbench.addInput('ia');
  await workbench.expectWinners('(ʔi)(ʔa)');
  expect(await workbench.text()).toBe(`${SYLLABLES}input ia\n`);
});

test('an added input with a mistake leaves a real input selected', async ({ workbench }) => {
  await workbench.open(SYLLABLES);
  await workbench.addInput('zz');
  await expect(workbench.mistakes).toContainText('Line 26');
  await expect(workbench.input('/at/')).toHaveAttribute('aria-pressed', 'true');
  await workbench.expectWinners('(ʔat)');
});

test('many inputs make a list that sorts, scrolls and follows the keys', async ({ workbench, page }) => {
  const forms = Array.from({ length: 243 }, (_, n) =>
    [...n.toString(3).padStart(5, '0')].map((digit) => ['pa', 'ti', 'ka'][digit]).join(''),
  );
  await workbench.open(SYLLABLES + forms.map((form) => `input ${form}\n`).join(''));
  await workbench.button(/^All 247 inputs/).click();
  const list = page.getByRole('grid');
  await expect(list).toHaveAttribute('aria-rowcount', '248');
  expect(await list.getByRole('row').count()).toBeLessThan(30);
  await list.getByRole('button', { name: 'State' }).click();
  await expect(list.getByRole('row').nth(1)).toContainText('/pki/');
  await list.getByRole('button', { name: 'Input' }).click();
  await list.press('End');
  await workbench.expectWinners('(ti)(ti)(ti)(ti)(ti)');
  await expect(list.getByRole('row', { selected: true })).toBeInViewport();
  await workbench.expectAccessible();
});

test('markup in a title, a name or the notes stays text', async ({ workbench, page }) => {
  const notes =
    'notes\n  **Bold** <script>alert(1)</script> ![a tree](https://example.invalid/tree.png) [here](javascript:alert(1))\n';
  await workbench.open(
    SYLLABLES.replace('"Syllables"', `"<i>Title</i>"\n${notes}`).replaceAll('NoCoda', '"<u>Coda</u>"'),
  );
  await workbench.showView('Notes');
  await expect(workbench.view.locator('strong')).toHaveText('Bold');
  await expect(workbench.view).toContainText('<script>alert(1)</script> a tree here');
  await expect(workbench.view.locator('img, a, script')).toHaveCount(0);
  await expect(workbench.tableau).toContainText('<u>Coda</u>');
  await expect(page.getByRole('banner')).toContainText('<i>Title</i>');
  await expect(page.locator('meta[http-equiv="Content-Security-Policy"]')).toHaveAttribute(
    'content',
    /default-src 'self'/,
  );
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`axe finds nothing in the ${colorScheme} theme`, async ({ workbench, page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await workbench.open(SYLLABLES);
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    await expect(workbench.editor).toBeVisible();
    await workbench.chooseForChip('Max', 'Leave out');
    await workbench.button('Options for Dep').click();
    await expect(page.getByRole('menu')).toBeVisible();
    await workbench.expectAccessible();
    await page.keyboard.press('Escape');
    for (const name of ['Examples', 'Share', /^Your analyses/, /^Limit/]) {
      await workbench.button(name).click();
      await expect(workbench.dialog).toBeVisible();
      await workbench.expectAccessible();
      await page.keyboard.press('Escape');
      await expect(workbench.button(name)).toBeFocused();
    }
    await workbench.append('constraint Open = ban CV');
    await expect(workbench.mistakes).toBeVisible();
    await workbench.expectAccessible();
  });
}

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 800 }, hasTouch: true, isMobile: true });

  test('the results come first, and the text is a plain text area with undo', async ({ workbench, page }) => {
    await workbench.open(SYLLABLES);
    await expect(workbench.tableau).toBeInViewport();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    await workbench.expectAccessible();
    await workbench.plainEditor.fill(SYLLABLES.replace('Dep >> NoCoda', 'NoCoda >> Dep'));
    await workbench.expectWinners('(ʔa)(pə)(ka)');
    await workbench.button('Undo').tap();
    await workbench.expectWinners('(ʔap)(ka)');
    expect(await workbench.text()).toBe(SYLLABLES);
  });

  test('a finger drags a constraint', async ({ workbench, page, context }) => {
    await workbench.open(SYLLABLES);
    await workbench.expectWinners('(ʔap)(ka)');
    const [from, to] = [
      await workbench.chip('Dep').boundingBox(),
      await workbench.chip('Onset').boundingBox(),
    ];
    const screen = await context.newCDPSession(page);
    const touch = (type, ...touchPoints) => screen.send('Input.dispatchTouchEvent', { type, touchPoints });
    await touch('touchStart', { x: from.x + 20, y: from.y + 15 });
    for (const x of [from.x - 20, to.x + 40, to.x + 6, to.x + 4])
      await touch('touchMove', { x, y: to.y + 15 });
    await expect(page.locator('[data-drop="above"]')).toBeVisible();
    await touch('touchEnd');
    await workbench.expectRanking('Dep >> Onset >> Max >> NoCoda');
  });
});
