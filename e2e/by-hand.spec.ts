import type { Page } from '@playwright/test';
import { expect, test, type Workbench } from './workbench';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const LISTED = `gen listed
constraint NoCoda
constraint Max
input tat -> ta // heard
  |     | NoCoda | Max |
  | ta  |        | *   | // wins
  | tat | *      |     |
`;

const cursor = (page: Page) => page.locator('.cell-field');
const expectAt = (page: Page, label: string) => expect(cursor(page)).toHaveAccessibleName(label);
const marks = (workbench: Workbench, output: string) => workbench.row(output).locator('td[data-lane]');

/** Types each text, or presses each key that is in angle brackets. */
async function keys(page: Page, ...strokes: string[]) {
  for (const stroke of strokes)
    await (/^<.+>$/.test(stroke) ? page.keyboard.press(stroke.slice(1, -1)) : page.keyboard.type(stroke));
}

async function paste(page: Page, text: string) {
  await page.evaluate((cells) => navigator.clipboard.writeText(cells), text);
  await page.keyboard.press('ControlOrMeta+V');
}

async function fromMenu(workbench: Workbench, item: string) {
  await workbench.button('Edit').click();
  await workbench.page.getByRole('menuitem', { name: item }).click();
}

test('from New to a table for Word, with no text', async ({ workbench, page }) => {
  await workbench.open(LISTED);
  await workbench.startNew('Tableau by hand');
  await workbench.tableau.getByText('/pat/').click();
  await keys(page, 'at', '<Tab>', 'Onset', '<Tab>', 'Max', '<Tab>', 'Dep', '<Enter>');
  await keys(page, 'at', '<Tab>', '*', '<Tab>', '<Delete>', '<Tab>', '<Delete>', '<Enter>');
  await keys(page, 't', '<Tab>', '<Backspace>', '<Tab>', '*', '<Enter>');
  await workbench.button('ʔ').click();
  await keys(page, 'at\\schwa ', '<ArrowRight>', '<ArrowRight>', '<ArrowRight>', '**');
  await page.getByLabel('t is attested', { exact: true }).click();
  await page.getByLabel('ʔatə is attested').click();
  await expect(page.getByLabel('t is attested', { exact: true })).not.toBeChecked();
  await workbench.expectWinners('ʔatə');
  await workbench.expectAccessible();
  await workbench.button('Copy').click();
  await page.getByRole('menuitem', { name: 'Table for Word' }).click();
  await expect(page.getByText('Copied: Table for Word')).toBeAttached();
  expect(await page.evaluate(async () => (await navigator.clipboard.read())[0].types)).toContain('text/html');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    '/at/\tOnset\tMax\tDep\na. at\t*!\t\t\nb. t\t\t*!\t\n☞ c. ʔatə\t\t\t**\n',
  );
});

test('keys add, amend, remove and undo, and the text keeps its comments', async ({ workbench, page }) => {
  await workbench.open(LISTED);
  await marks(workbench, 'ta').first().click();
  await keys(page, 'many', '<Enter>');
  await expect(page.getByText('“many” is not a number of violations')).toBeVisible();
  await keys(page, '<Escape>', '2', '<ArrowDown>');
  await expectAt(page, 'NoCoda for tat');
  await workbench.expectWinners('tat');
  await keys(page, '<ControlOrMeta+Z>');
  await workbench.expectWinners('ta');
  await keys(page, '<ArrowLeft>', '<ArrowDown>', 'tatə', '<ArrowUp>', '<ArrowUp>', '<ArrowUp>');
  await expectAt(page, 'Input');
  await keys(
    page,
    '<ArrowRight>',
    '<ArrowRight>',
    '<F2>',
    '<ArrowLeft>',
    '<ArrowRight>',
    ' C',
    '<Tab>',
    'Dep',
    '<ArrowDown>',
  );
  await keys(page, '<Enter>', '<Enter>', '1', '<Shift+Tab>', '<Home>', '<Space>', '<ArrowUp>', '<Delete>');
  await workbench.tableau.getByText('NoCoda').click();
  await workbench.button('Remove NoCoda').click();
  await workbench.expectWinners('tatə');
  await fromMenu(workbench, 'Add frequencies');
  await workbench.row('tatə').locator('.frequency').click();
  await keys(page, '12', '<Enter>', '<Escape>', '<Tab>');
  await expect(cursor(page)).not.toBeFocused();
  expect(await workbench.text()).toBe(`gen listed
constraint "Max C"
constraint Dep
input tat -> tatə // heard
  |      | freq | "Max C" | Dep |
  | ta   |      | *       |     | // wins
  | tatə | 12   |         | 1   |
`);

  await workbench.addInput('ki');
  await expect(workbench.tableau).toContainText('/ki/');
  await workbench.tableau.getByText('candidate', { exact: true }).click();
  await paste(page, 'ki\t\t\t*\nk\t*\n');
  await workbench.expectWinners('ki');
  await expect(marks(workbench, 'ki')).toHaveText(['', '', '*']);
  await keys(page, '<ControlOrMeta+Z>');
  await expect(workbench.tableau.locator('tbody tr')).toHaveCount(0);
  await keys(page, 'still open');
  await fromMenu(workbench, 'Add a constraint');
  await expect(workbench.row('still open')).toBeVisible();
  await expect(cursor(page)).toBeFocused();
  await expectAt(page, 'New constraint');
  await fromMenu(workbench, 'Remove the input ki');
  await workbench.expectWinners('tatə');
});

test('a long tableau brings more rows as the cursor comes to them, on a phone', async ({
  workbench,
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 800 });
  const rows = Array.from({ length: 1500 }, (_, at) => `  | c${at} | 2 | 3 |\n`);
  await workbench.open(`gen listed\nconstraint A\nconstraint B\ninput x\n  | | A | B |\n${rows.join('')}`);
  await expect(workbench.tableau.locator('tbody tr')).toHaveCount(167);
  await marks(workbench, 'c166').first().click();
  await keys(page, '<ArrowDown>', '1', '<Enter>');
  await workbench.expectWinners('c167');
  await expect(workbench.row('c168')).toBeInViewport();
});

test('marks on try lines lead to a tableau by hand', async ({ workbench }) => {
  await workbench.open('rank NoCoda >> Faith\ninput tat\n  try tat * -\n  try ta - *\n');
  await workbench.mistakes.getByRole('button', { name: 'Make it a tableau by hand', exact: true }).click();
  await expect(marks(workbench, 'tat')).toHaveText(['*!', '']);
  await workbench.expectWinners('ta');
});

test('the rows of a wide table are not wrapped in the text', async ({ workbench }) => {
  await workbench.open(LISTED.replace('| tat |', `| tat${' '.repeat(90)}|`));
  await workbench.expectWinners('ta');
  await expect(workbench.editor.locator('.view-line')).toHaveCount(LISTED.split('\n').length);
});
