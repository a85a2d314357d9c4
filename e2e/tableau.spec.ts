import { SYLLABLES } from './analyses';
import { expect, test } from './workbench';

test('marks, shades and explains as print does', async ({ workbench }) => {
  await workbench.open(SYLLABLES);
  const loser = workbench.row('(ap)(ka)');
  await expect(loser.getByRole('cell')).toHaveText(['*!', '', '', '*']);
  await expect(loser.locator('.shaded')).toHaveCount(3);
  await expect(workbench.row('(ʔap)(ka)').locator('.inserted')).toHaveText('ʔ');
  await expect(workbench.row('(ʔap)(ka)').locator('.icon-hand')).toBeVisible();
  await loser.locator('.star').last().hover();
  await expect(loser.locator('.piece.lit')).toHaveText(['p', ')']);
  await loser.click();
  await expect(loser.getByRole('button')).toHaveAttribute('aria-pressed', 'true');
  await workbench.button('W / L').click();
  await expect(loser.getByRole('cell')).toHaveText(['W1', '', 'L', '1']);
  await workbench.input('/pki/').click();
  await expect(workbench.row('(ki)').locator('.icon-frown')).toBeVisible();
});

test('a row reads as its output, with what changed beside it, and Present keeps the key', async ({
  workbench,
  page,
}) => {
  await workbench.open(
    'gen\n  delete t\n  change d to t\n  insert ə\nrank Max\ninput patd\n  try pad\n  try patət',
  );
  const [shorter, longer] = [workbench.row('pad'), workbench.row('patət')];
  await expect(shorter.locator('.pieces')).toHaveText('pad');
  await expect(shorter.locator('.rule')).toHaveText('t→∅');
  await shorter.locator('.star').hover();
  await expect(shorter.locator('.rule')).toHaveClass(/lit/);
  await expect(longer.locator('.boxed')).toHaveText(['ə', 't']);
  await expect(longer.locator('.rule')).toHaveText(['∅→ə', 'd→t']);
  await expect(longer.locator('.changed')).toHaveCSS('text-decoration-line', 'none');
  await expect(longer.locator('.changed')).toHaveCSS('border-top-style', 'solid');
  await workbench.command('Present');
  await expect(page.locator('.board .legend')).toContainText('t→∅ deleted');
  await workbench.expectAccessible();
});

test('a tried candidate gets a row, or the reason that Gen cannot make it', async ({ workbench }) => {
  await workbench.open(SYLLABLES);
  await workbench.tryCandidate('(ʔa)(pə)(kə)(ʔa)');
  await expect(workbench.row('(ʔa)(pə)(kə)(ʔa)').getByRole('cell')).toHaveText(['', '', '**!**', '']);
  await workbench.tryCandidate('(ti)');
  await expect(workbench.row('(ti)').getByRole('cell')).toHaveText([/Gen/]);
});

test('a directional constraint splits into its locations', async ({ workbench }) => {
  await workbench.open(SYLLABLES.replace('ban 0:Segment', 'ban 0:Segment left-to-right'));
  await workbench.tryCandidate('(ʔa)(pə)(ka)');
  await workbench.button(/^Locations of Dep/).click();
  await expect(workbench.row('(ʔa)(pə)(ka)').getByRole('cell')).toHaveText([
    '',
    '',
    '*',
    '',
    '*!',
    '',
    '',
    '',
  ]);
  await workbench.expectAccessible();
});
