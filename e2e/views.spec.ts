import { readFileSync } from 'node:fs';
import { expect, test } from './workbench';

const example = (name) => readFileSync(new URL(`../src/examples/${name}.ot`, import.meta.url), 'utf8');
const SYLLABLES = example('18-syllables');

const card = ({ view }, name) => view.getByRole('radio', { name: new RegExp(`^${name}\\b`) });
const figure = ({ view }, name) => view.locator('[aria-busy=false]').getByRole('img', { name });
const labels = (picture, kind) => picture.locator(`.graph-arc${kind} .graph-label`);
const placeOf = (picture) =>
  picture.evaluate((svg) => {
    const { a, e } = svg.firstElementChild.transform.baseVal.consolidate().matrix;
    return { scale: a, x: e };
  });

async function save(workbench, type) {
  const download = workbench.page.waitForEvent('download');
  await workbench.button('Save the picture').click();
  await workbench.page.getByRole('menuitem', { name: `Save as ${type}` }).click();
  return readFileSync(await (await download).path());
}

test('winnowing opens on the deciding step, steps by arrow key and follows the ranking', async ({
  workbench,
  page,
}) => {
  await workbench.open(SYLLABLES, { view: 'winnowing' });
  await expect(workbench.view.getByRole('radio')).toHaveText([
    'Gen ∞ candidates',
    'Onset ∞ left',
    'Max ∞ left',
    'Dep 1 left',
    'NoCoda 1 left',
  ]);
  const afterDep = figure(workbench, 'after Dep');
  await expect(labels(afterDep, '.kept')).toHaveText(['( ∅:ʔ', 'a', 'p', ')', '(', 'k', 'a', ')']);
  await expect(afterDep.locator('.cut .graph-line').first()).toHaveCSS('stroke-dasharray', '5px, 3px');
  await workbench.expectAccessible();

  await card(workbench, 'Dep').press('ArrowLeft');
  await expect(card(workbench, 'Max')).toBeFocused();
  await expect(
    labels(figure(workbench, 'after Max'), '.cut').filter({ hasText: 'p:∅' }).first(),
  ).toBeAttached();
  await expect(page.locator('.editor-lit').first()).toBeAttached();
  await workbench.view.getByLabel('Show the cut').uncheck();
  await expect(figure(workbench, 'after Max').locator('.cut')).toHaveCount(0);

  await workbench.drag('NoCoda', 'above', 'Dep');
  await card(workbench, 'Max').press('End');
  await expect(workbench.view).toContainText('Dep keeps those with 2 violations: (ʔa)(pə)(ka)');
  await workbench.input('/at/').click();
  await expect(figure(workbench, '/at/ after Dep')).toBeVisible();
});

test('unranked constraints stand in the order that picks the selected winner', async ({ workbench }) => {
  await workbench.open(
    'segments a b\ngen\n  change a to b\nconstraint Ident = ban a:b\nconstraint NoA = ban a\nrank Ident, NoA\ninput a',
    { view: 'winnowing' },
  );
  await expect(workbench.view).toContainText('an order under which a wins');
  await workbench.row('b').click();
  await expect(workbench.view).toContainText('an order under which b wins');
  await expect(workbench.view.getByRole('radio')).toHaveText([/Gen/, /NoA/, /Ident/]);
});

test('the product for alqalamu has the harmony (0, −1), and traces a loser', async ({ workbench }) => {
  await workbench.open(example('16-alqalamu'), { view: 'automata' });
  await expect(workbench.view).toContainText('Best path: (0, −1)');
  await expect(figure(workbench, 'product').locator('.graph-arc.kept .graph-note')).toHaveText(['(0, −1)']);
  await workbench.row('NaClOqNaClNaCmNu').click();
  await expect(workbench.view).toContainText('NaClOqNaClNaCmNu, harmony (−3, 0)');
  await workbench.expectAccessible();
  await workbench.button('Table').click();
  await expect(workbench.view.getByRole('row', { name: /\(0, −1\) final, best/ })).toHaveCount(1);
  await workbench.expectAccessible();
});

test('a constraint’s arcs bear class names, and the selected row is traced', async ({ workbench, page }) => {
  await workbench.open(SYLLABLES, { view: 'automata' });
  await card(workbench, 'Onset').click();
  const violation = figure(workbench, 'automaton of Onset').locator('.graph-arc:has(.graph-note)');
  await expect(violation.locator('text')).toHaveText(['V', '−1']);
  await expect(violation).not.toHaveClass(/traced/);
  await expect(page.locator('.editor-lit').first()).toBeAttached();
  await workbench.row('(ap)(ka)').click();
  await expect(violation).toHaveClass(/traced/);
  await workbench.showView('Notes');
  await expect(page.locator('.editor-lit')).toHaveCount(0);
});

test('a figure zooms and moves by keyboard, mouse and touch', async ({ workbench, page, context }) => {
  const screen = await context.newCDPSession(page);
  await screen.send('Emulation.setTouchEmulationEnabled', { enabled: true });
  await workbench.open(SYLLABLES, { view: 'winnowing' });
  const picture = figure(workbench, 'after Dep');
  const small = await placeOf(picture);
  await workbench.button('Enlarge').click();
  await expect.poll(async () => (await placeOf(picture)).scale).toBeGreaterThan(small.scale);
  const fitted = await placeOf(picture);
  const expectZoomed = async () => {
    await expect.poll(async () => (await placeOf(picture)).scale).toBeGreaterThan(fitted.scale * 1.2);
    await picture.press('0');
    await expect.poll(() => placeOf(picture)).toEqual(fitted);
  };
  await picture.press('ArrowRight');
  expect((await placeOf(picture)).x).toBeCloseTo(fitted.x - 60);
  await picture.press('+');
  await expectZoomed();

  await picture.hover();
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, -100);
  await page.keyboard.up('Control');
  await expectZoomed();

  const pinch = (type, xs) =>
    screen.send('Input.dispatchTouchEvent', { type, touchPoints: xs.map((x, id) => ({ x, y: 300, id })) });
  await pinch('touchStart', [600, 700]);
  await pinch('touchMove', [500, 800]);
  await pinch('touchEnd', []);
  await expectZoomed();

  await picture.press('Escape');
  await expect(workbench.button('Enlarge')).toHaveAttribute('aria-pressed', 'false');
});

test('a saved picture stands alone, and symbols in it stay text', async ({ workbench, page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await workbench.open('segments "<b>" "&" "}"\nconstraint C = ban "&"\ninput "<b>&}"', {
    view: 'winnowing',
  });
  await expect(labels(figure(workbench, 'after C'), '')).toHaveText(['<b>', '&', '}']);
  await workbench.expectAccessible();
  const svg = (await save(workbench, 'SVG')).toString();
  expect(svg).toContain('url("data:font/woff2;base64,');
  expect(svg).toContain('rgb(98, 205, 185)');
  expect(svg).not.toContain('var(--');
  const texts = await page.evaluate((source) => {
    const parsed = new DOMParser().parseFromString(source, 'image/svg+xml');
    return [...parsed.querySelectorAll('.graph-label, parsererror')].map((text) => text.textContent);
  }, svg);
  expect(texts).toEqual(['<b>', '&', '}']);

  const colours = await page.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d');
      canvas.drawImage(image, 0, 0);
      const pixels = new Uint32Array(canvas.getImageData(0, 0, image.width, image.height).data.buffer);
      return [...new Set(pixels)].map((pixel) => pixel.toString(16));
    },
    [...(await save(workbench, 'PNG'))],
  );
  expect(colours).toEqual(expect.arrayContaining(['ff1f201e', 'ffb9cd62']));
});

test('of a large automaton a neighbourhood is drawn, and a click moves it', async ({ workbench }) => {
  await workbench.open(SYLLABLES.replace(/input apka.*\n.*/, 'input apkatapkatapka'), { view: 'winnowing' });
  await card(workbench, 'Gen').click();
  const picture = figure(workbench, 'Gen’s candidates');
  await expect(picture.locator('.graph-arc')).toHaveCount(30);
  await workbench.button('Fit').click();
  const edge = picture.locator('.graph-open').last();
  const state = await edge.textContent();
  await edge.click();
  await expect(picture.locator('.graph-node.selected')).toHaveText(state);
  await expect(workbench.view.getByRole('combobox')).toHaveValue(state);
  await workbench.expectAccessible();
});

test('a graph that cannot be laid out is given as a table', async ({ workbench, page }) => {
  await page.route(/layout\.worker/, (route) => route.abort());
  await workbench.open(SYLLABLES, { view: 'winnowing' });
  await expect(workbench.view).toContainText('could not be laid out');
  await expect(workbench.view.getByRole('table', { name: 'Arcs' })).toBeVisible();
});
