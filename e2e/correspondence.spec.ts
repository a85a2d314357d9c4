import { expect, test } from './workbench';

const COPYING = `class C = t k ʔ
class V = a i
gen
  delete Segment
  insert ʔ
  change a to i
  reduplicate
constraint Faith  = ban Segment:0 | 0:Segment | a:i
constraint RED=σ  = match C V C? in RED
constraint Dep-BR = ban 0:Segment | a:i in BR
constraint Max-BR = ban Segment:0 in BR left-to-right
constraint NoCoda = require C / _ V
rank Faith >> RED=σ >> Dep-BR >> Max-BR >> NoCoda
input RED-takki
  try ʔi-takk
  try takki
input takki
`;

const tier = (view, name) => view.locator(`[data-place^=${name}] .symbol`);

test('draws the winner, and follows the ranking and the chosen row', async ({ workbench }) => {
  const { view } = workbench;
  await workbench.open(COPYING);
  await workbench.showView('Correspondence');
  await expect(tier(view, 'output')).toHaveText([...'-takki']);
  await expect(tier(view, 'copy')).toHaveText([...'tak∅∅']);
  await expect(view.locator('.charge-name')).toHaveText(['Max-BR', 'NoCoda']);
  await view.locator('[data-name=NoCoda] .stars').first().hover();
  await expect(view.locator('.lit')).toHaveCount(2);
  await workbench.expectAccessible();

  await workbench.drag('NoCoda', 'above', 'Max-BR');
  await expect(tier(view, 'copy')).toHaveText([...'ta∅∅∅']);

  await workbench.row('ʔi-takk').click();
  await expect(view.locator('svg[role=img] .unit.changed')).toHaveText(['i']);
  await expect(view.locator('svg[role=img] .unit.inserted')).toHaveText(['ʔ']);
  await expect(view.locator('[data-name=Faith] .fatal')).toHaveText(['∗!']);
  await workbench.button('Table').click();
  await expect(view.getByRole('table', { name: 'Links' })).toContainText('i (changed)');
  await workbench.expectAccessible();
});

test('says when there is no copy to draw', async ({ workbench }) => {
  const { view } = workbench;
  await workbench.open(COPYING);
  await workbench.showView('Correspondence');
  await workbench.row('takki').click();
  await expect(view).toContainText('is not a candidate. It has no hyphen.');
  await workbench.input('/takki/').click();
  await expect(view).toContainText('This input has no RED');
  await expect(tier(view, 'output')).toHaveText([...'takki']);
});

test('the Winnowing view traces a reduplicated row', async ({ workbench }) => {
  await workbench.open(COPYING.replace('input RED-takki', 'input RED-ta\n  try ti-ta\ninput RED-takki'));
  await workbench.showView('Winnowing');
  await workbench.view.getByText('Gen', { exact: true }).first().click();
  await workbench.row('ti-ta').click();
  await expect(workbench.view.locator('.graph-arc.traced').last()).toBeAttached();
  await expect(workbench.view).not.toContainText('has no path');
});
