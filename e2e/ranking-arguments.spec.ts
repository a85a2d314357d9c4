import { readFileSync } from 'node:fs';
import { expect, test } from './workbench';

const example = (name) => readFileSync(`src/examples/${name}.ot`, 'utf8');
const UNRANKED = example('70-cv-typology').replace(
  /^rank .*/m,
  'rank Dep-C >> NoCoda >> Max >> Onset >> Dep-V',
);

test('finds the ranking, shows the evidence for an edge, and applies the result', async ({ workbench }) => {
  const { view } = workbench;
  await workbench.open(UNRANKED);
  await workbench.expectWinners('(V)');
  await workbench.showView('Ranking arguments');
  await expect(view.locator('.graph-arc')).toHaveCount(4);
  await view.locator('[data-arc="1"] .graph-halo').dispatchEvent('click');
  await expect(view.getByRole('button', { name: 'Max dominates NoCoda' })).toHaveAttribute(
    'aria-expanded',
    'true',
  );
  await expect(view.getByRole('table', { name: 'Evidence' }).locator('tbody tr > *')).toHaveText([
    '/CVC/',
    '(CVC) ~ (CV)',
    'W',
    'L',
  ]);
  await expect(view.locator('.idle-constraints')).toContainText('Dep-C');
  await workbench.expectAccessible();

  await workbench.button('Apply').click();
  await workbench.expectRanking('Onset, Dep-V >> Max >> NoCoda, Dep-C');
  await workbench.expectWinners('(CV)');
  await expect(workbench.button('Applied')).toBeDisabled();
  await view.getByRole('button', { name: '/CVC/' }).click();
  await workbench.expectWinners('(CVC)');
});

test('keeps faithfulness low, as the user defines it', async ({ workbench }) => {
  await workbench.open(UNRANKED);
  await workbench.showView('Ranking arguments');
  await workbench.button('Low faithfulness').click();
  await workbench.button('Apply').click();
  await workbench.expectRanking('Onset >> Dep-V >> Max >> NoCoda >> Dep-C');
  await workbench.view.getByRole('checkbox', { name: 'Dep-V' }).uncheck();
  await workbench.button('Apply').click();
  await workbench.expectRanking('Onset, Dep-V >> Max >> NoCoda >> Dep-C');
});

test('shows the conflict of a paradox, until a constraint mends it', async ({ workbench }) => {
  await workbench.open(example('72-paradox'));
  await workbench.showView('Ranking arguments');
  await expect(workbench.view).toContainText('No ranking works');
  await expect(workbench.view.getByRole('table', { name: 'Conflict' }).getByRole('cell')).toHaveText([
    'L',
    'W',
    'W',
    'L',
  ]);
  await workbench.expectAccessible();
  await workbench.append('\nconstraint MinWord = match any* . any*');
  await workbench.button('Apply').click();
  await workbench.expectRanking('MinWord, NoCoda >> Dep >> Max');
});

test('a tried candidate that can never win is marked, with what bounds it', async ({ workbench }) => {
  await workbench.open(example('70-cv-typology'));
  await workbench.input('/VC/').click();
  await expect(workbench.row('(V)(CV)(CV)')).toContainText('bounded by');
  await expect(workbench.results).toContainText('Row b can never win');
});
