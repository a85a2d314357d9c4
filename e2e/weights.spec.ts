import { expect, test } from './workbench';

const GANG = `gen
  change d to t
constraint Ident      = ban d:t / _ V
constraint OCP        = ban (b | d) / (b | d) Segment* V _
constraint *VoicedGem = ban d d
constraint Agree      = ban d t | t d
weights Agree 5, Ident 1.5, OCP 1, *VoicedGem 1
input beddo -> betto 3 ~ beddo 1
input heddo -> heddo
input bado -> bado
`;

const LISTED =
  'gen listed\nconstraint A\nconstraint B\nweights A 2, B 1\ninput x -> p\n  | | A | B |\n  | p | 1.5 | |\n  | q | | 2 |\n';

test('weights are moved, found and seen under another theory', async ({ workbench, page }) => {
  await workbench.open(GANG);
  await expect(workbench.row('betto')).toHaveAttribute('data-winner');
  await expect(workbench.row('betto').locator('.row-figure')).toHaveText(['−1.5']);
  await expect(workbench.results).toContainText('gang up on the heavier Ident');
  await expect(page.locator('.ranking-bar, .tableau .fatal, .tableau .shaded')).toHaveCount(0);

  await page.getByRole('slider', { name: 'Weight of Ident' }).fill('2.5');
  await expect(workbench.row('beddo')).toHaveAttribute('data-winner');
  await page.getByRole('tab', { name: 'Weights' }).click();
  await workbench.button('Apply the least weights').click();
  await expect(workbench.row('betto')).toHaveAttribute('data-winner');

  await page.getByRole('combobox', { name: 'Theory' }).selectOption('MaxEnt');
  await expect(workbench.tableau.locator('th.row-figure')).toHaveText(['harmony', 'observed', 'predicted']);
  await page.getByRole('textbox', { name: 'Weight of OCP, typed' }).fill('0.25');
  expect(await workbench.text()).toMatch(/theory maxent\nweights .*OCP 0\.25/);
  await page.getByRole('combobox', { name: 'Theory' }).selectOption('Optimality Theory');
  await expect(workbench.chip('Ident')).toBeVisible();
  await expect(workbench.tableau.locator('.row-figure')).toHaveCount(0);

  await page.goto('about:blank');
  await workbench.open(LISTED);
  await expect(workbench.row('p').locator('td')).toContainText(['1.5', '', '−3']);
});
