import { readFileSync } from 'node:fs';
import { LONG_CHART } from './analyses';
import { expect, test } from './workbench';

const example = (name: string) => readFileSync(`src/examples/${name}.ot`, 'utf8');

test('Albro’s chart is followed back through its histories, and played', async ({ workbench, page }) => {
  await workbench.open(example('30-copy-language'), { view: 'chart' });
  const item = (name: string) => workbench.view.locator(`[data-item="${name}"]`);
  const selected = workbench.view.getByRole('row', { selected: true });
  const explanation = page.getByRole('status', { name: 'Selected item' });
  await expect(workbench.view).toContainText('37 items in 2 columns. The best weight is 0.');
  await explanation.getByRole('button', { name: '2/9' }).click();
  await expect(selected).toContainText('S → A₀ A₁ •');
  await item('2/9').getByRole('button', { name: '1/8' }).first().click();
  await expect(selected).toContainText('S → A₀ • A₁');
  await expect(item('1/7')).toHaveAttribute('data-source');
  await page.getByRole('grid', { name: 'Items of the chart' }).press('ArrowUp');
  await expect(explanation).toContainText('1/7 is a whole A₀ from state 1 to 1, by scanning 0: s1/2');
  await workbench.expectAccessible();

  await workbench.button('Step forward').click();
  await expect(explanation).toContainText('1/0 is predicted');
  await expect(item('1/4')).toHaveText('1/4');
  await workbench.button('Play').click();
  await expect(item('1/4')).toContainText('A₀ → • 1 A₀');
  await workbench.button('Pause').click();
  await page.getByRole('slider', { name: 'Items worked on' }).press('End');
  await workbench.button('As a figure').click();
  await expect(page.getByRole('img', { name: /^Chart for/ })).toContainText('Column 2 (j = 2, i = 1)');
});

test('a step shows its automaton and the recovered grammar', async ({ workbench, page }) => {
  await workbench.open(example('31-halves'), { view: 'chart' });
  await expect(workbench.view).toContainText('reaches the weight 0, which no whole tuple has');
  await workbench.button('Automaton').click();
  await expect(page.getByRole('img', { name: /^Automaton for/ })).toContainText('+1');
  await workbench.button('Grammars').click();
  await expect(page.getByRole('img', { name: 'Grammars for /ba/ at Ident' })).toContainText(
    'A(1,2)(2,3) → ⟨b, a:b⟩',
  );
  await workbench.view.getByRole('radio', { name: '*b' }).click();
  await expect(page.getByRole('img', { name: 'Grammars for /ba/ at *b' })).toBeVisible();
  await workbench.expectAccessible();
});

test('the tree follows the input and the selected row', async ({ workbench, page }) => {
  await workbench.open(example('32-crossing'), { view: 'chart' });
  await workbench.button('Tree').click();
  const tree = page.getByRole('img', { name: 'Derivation tree' });
  await expect(tree).toContainText('⟨da, DA⟩');
  await workbench.input('/ddaDA/').click();
  await expect(tree).toContainText('⟨dda, DDA⟩');
  await workbench.row('daDA').getByRole('rowheader').click();
  await expect(tree).not.toContainText('⟨dda, DDA⟩');
  await expect(tree).toContainText('d:∅');
});

test('the Winnowing view shows grammars', async ({ workbench }) => {
  await workbench.open(example('30-copy-language'), { view: 'winnowing' });
  await workbench.view.getByRole('radio', { name: '*Final-0' }).click();
  await expect(workbench.view.getByRole('img', { name: /after \*Final-0/ })).toContainText(
    'Grammar of the candidates',
  );
  await expect(workbench.view.locator('svg .chart-cut')).toHaveText('A → ⟨∅:0, ∅:0⟩');
});

test('of 100,000 items only those in sight are in the page', async ({ workbench, page }) => {
  await workbench.open(LONG_CHART, { view: 'chart' });
  await expect(workbench.view).toContainText(/10\d,\d\d\d items/, { timeout: 40_000 });
  const grid = page.getByRole('grid', { name: 'Items of the chart' });
  await grid.press('End');
  await expect(grid.getByRole('row', { selected: true })).toBeInViewport();
  expect(await grid.getByRole('row').count()).toBeLessThan(60);
});
