import { SYLLABLES } from './analyses';
import { expect, test } from './workbench';

test.beforeEach(async ({ workbench }) => {
  await workbench.open(SYLLABLES);
  await expect(workbench.editor).toBeVisible();
});

test('a drag edits the rank line alone, shows what it changed, and can be undone', async ({
  workbench,
  page,
}) => {
  await workbench.drag('NoCoda', 'above', 'Dep');
  await workbench.expectWinners('(ʔa)(pə)(ka)');
  await expect(workbench.input('/at/')).toContainText('now (ʔa)(tə)');
  await expect(workbench.input('/pki/')).not.toHaveAttribute('data-changed');
  await expect(workbench.chip('NoCoda')).toBeFocused();
  await page.keyboard.press('ControlOrMeta+z');
  await workbench.expectWinners('(ʔap)(ka)');
  await page.keyboard.press('ControlOrMeta+Shift+z');
  await workbench.expectWinners('(ʔa)(pə)(ka)');
  expect(await workbench.text()).toBe(SYLLABLES.replace('Dep >> NoCoda', 'NoCoda >> Dep'));
  await workbench.focusText();
  await page.keyboard.press('ControlOrMeta+z');
  await workbench.expectRanking('Onset >> Max >> Dep >> NoCoda');
});

test('a chip that is held over a place and taken back changes nothing', async ({ workbench, page }) => {
  await workbench.chip('NoCoda').hover();
  await page.mouse.down();
  await workbench.chip('Onset').hover({ position: { x: 2, y: 10 }, force: true });
  await workbench.chip('Dep').hover({ position: { x: 2, y: 10 }, force: true });
  await expect(page.locator('[data-drop=above]')).toBeVisible();
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await workbench.expectClicksHeard();
  await workbench.addInput('kat');
  await workbench.expectWinners('(kat)');
  expect(await workbench.text()).toBe(`${SYLLABLES}input kat\n`);
});

test('moves within one frame reach the editor as a step each', async ({ workbench, page }) => {
  await workbench.chip('NoCoda').focus();
  await page.evaluate(async () => {
    for (let move = 0; move < 2; move++) {
      document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowLeft', bubbles: true }));
      await Promise.resolve();
    }
  });
  await expect(workbench.editor).toContainText('Onset >> NoCoda >> Max >> Dep');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(workbench.editor).toContainText('Onset >> Max >> NoCoda >> Dep');
});

test('a constraint is dragged onto another, out, and back', async ({ workbench }) => {
  await workbench.drag('NoCoda', 'onto', 'Dep');
  await workbench.expectWinners('(ʔap)(ka)', '(ʔa)(pə)(ka)');
  await expect(workbench.tableau.getByRole('columnheader', { name: 'NoCoda' })).toHaveCSS(
    'border-left-style',
    'dashed',
  );
  await workbench.drag('Onset', 'out');
  await workbench.expectRanking('Max >> Dep, NoCoda');
  await expect(workbench.tableau.getByRole('columnheader', { name: 'Onset' })).toContainText('left out');
  await workbench.drag('Onset', 'below', 'Max');
  await workbench.expectRanking('Max >> Onset >> Dep, NoCoda');
});

test('the keyboard does all that a drag does', async ({ workbench, page }) => {
  await workbench.chip('Onset').focus();
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('ArrowRight');
  await workbench.expectRanking('Max >> Dep >> Onset >> NoCoda');
  await expect(page.getByRole('log')).toHaveText('Ranking: Max over Dep over Onset over NoCoda.');
  await expect(page.getByRole('status').filter({ hasText: '/apka/ gives (ap)(ka)' })).toBeAttached();
  await page.keyboard.press('Shift+ArrowLeft');
  await workbench.expectRanking('Max >> Dep, Onset >> NoCoda');
  await page.keyboard.press('Delete');
  await workbench.expectRanking('Max >> Dep >> NoCoda');
  await page.keyboard.press('ArrowLeft');
  await workbench.expectRanking('Max >> Dep >> NoCoda >> Onset');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('menuitem', { name: 'Rank higher' })).toBeFocused();
  await page.keyboard.press('Enter');
  await workbench.expectRanking('Max >> Dep >> Onset >> NoCoda');
  await expect(workbench.button('Options for Onset')).toBeFocused();
});

test('a chip’s menu pools constraints and changes how one is compared', async ({ workbench }) => {
  await workbench.chooseForChip('Dep', 'Add together with Max');
  await workbench.expectRanking('Onset >> Max + Dep >> NoCoda');
  await expect(workbench.tableau.getByRole('columnheader', { name: 'Max + Dep' })).toBeVisible();
  await workbench.chooseForChip('Max + Dep', 'Count each separately');
  await workbench.expectRanking('Onset >> Max, Dep >> NoCoda');
  await workbench.chooseForChip('Dep', 'Right to left');
  await expect(workbench.chip('Dep').getByRole('img', { name: 'right to left' })).toBeVisible();
  expect(await workbench.text()).toContain('ban 0:Segment right-to-left\n');
});
