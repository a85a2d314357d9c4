import { expect, test } from './workbench';

const METATHESIS = `gen
  syllables C? V C?
  swap C with V
rank Onset >> Linearity
input at+a
  try ta.a
`;

test('draws the chosen row, with its syllables, morphemes and violations', async ({ workbench }) => {
  const { view } = workbench;
  const tier = (name) => view.locator(`[data-tier=${name}] .symbol`);
  await workbench.open(METATHESIS);
  await workbench.showView('Structure');
  await expect(tier('part')).toHaveText([...'NON']);
  await expect(view.locator('.morpheme-name')).toHaveText(['root', 'suffix']);

  await expect(workbench.row('ta.a').locator('.boxed')).toHaveText([...'ta']);
  await expect(workbench.row('ta.a').locator('.rule')).toHaveText('at→ta');
  await workbench.row('ta.a').click();
  await expect(tier('output')).toHaveText([...'taa']);
  await expect(view.locator('.source')).toHaveText([...'ata']);
  await expect(view.locator('[data-name=Linearity] .fatal')).toHaveText('a∗!');

  await workbench.button('Table').click();
  await expect(view.getByRole('table', { name: 'Correspondents' })).toContainText('swapped');
  await workbench.expectAccessible();
});
