import { readFileSync } from 'node:fs';
import { encodeLink } from '../src/formats/link';
import { SYLLABLES } from './analyses';
import { expect, test, type Workbench } from './workbench';

const SOLVED = `${SYLLABLES.replace('pki -> (ki)', 'pki -> (pə)(ki)')}\nnotes\n  NoCoda is lowest.\n`;
const FROZEN = Object.fromEntries(
  JSON.parse(readFileSync('src/formats/fixtures/links-v1-modes.json', 'utf8')).map(({ fragment, link }) => [
    link.mode,
    `./#${fragment}`,
  ]),
);

async function choose(workbench: Workbench, kind: string) {
  await workbench.dialog.getByRole('radio', { name: new RegExp(`^${kind}`) }).check();
  return workbench.dialog.getByLabel('Link', { exact: true });
}

test('Share makes a presentation that starts hidden', async ({ workbench, page }) => {
  await workbench.open(SOLVED);
  await workbench.button('Share').click();
  const link = await choose(workbench, 'Presentation');
  await page.getByLabel('Hide until revealed').selectOption('the winner');
  await workbench.expectAccessible();
  await page.goto(await link.inputValue());
  await workbench.button('Reveal the winner').click();
  await workbench.expectWinners('(ʔap)(ka)');
});

test('Share makes an exercise that is wrong, the same each time, and without the answer', async ({
  workbench,
  page,
}) => {
  await workbench.open(SOLVED);
  await workbench.button('Share').click();
  const link = await (await choose(workbench, 'Exercise')).inputValue();
  await choose(workbench, 'Workbench');
  await expect(await choose(workbench, 'Exercise')).toHaveValue(link);
  await expect(workbench.dialog).toContainText('can solve it');
  await page.goto(link);
  await expect(page.getByText(/^[012] of 3 forms right/)).toBeVisible();
  await expect(page.getByText('A syllable begins with a consonant.')).toBeVisible();
  await workbench.button('Open the workbench').click();
  const text = await workbench.text();
  expect(text).not.toMatch(/lowest|Onset >> Max >> Dep >> NoCoda/);
  expect(text.match(/(?<=^constraint )\S+/gm).join(' >> ')).toBe(/^rank (.*)/m.exec(text)[1]);
});

test('Share says why an analysis makes no exercise', async ({ workbench }) => {
  await workbench.open(SYLLABLES);
  await workbench.button('Share').click();
  const link = await choose(workbench, 'Exercise');
  await expect(workbench.dialog).toContainText('does not give the attested output for /pki/');
  await expect(link).toBeHidden();
});

test('a student on a phone solves a frozen exercise, and is told so', async ({ workbench, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto(FROZEN.exercise);
  const task = page.locator('.task').getByRole('status');
  await expect(task).toHaveText('1 of 4 forms right.');
  await workbench.button('Show a wrong form').click();
  await expect(workbench.tableau).toContainText('/pait/');
  await workbench.chooseForChip('NoCoda', 'Rank lower');
  await expect(page).not.toHaveURL(/#/);
  await page.reload();
  await workbench.expectRanking('Onset >> Max >> NoCoda >> Dep');
  await workbench.drag('NoCoda', 'below', 'Dep');
  await expect(task).toContainText('Solved.');
  await expect(page.locator('.input-chip .icon-check')).toHaveCount(4);
  await workbench.expectAccessible();
  await workbench.button('Undo').click();
  await expect(task).toHaveText('1 of 4 forms right.');
});

test('a frozen presentation opens with its winner hidden', async ({ workbench, page }) => {
  await page.goto(FROZEN.present);
  await workbench.button('Reveal the winner').click();
  await workbench.expectWinners('(ʔap)(ka)');
});

test('a mode that this release does not know opens the workbench', async ({ workbench }) => {
  await workbench.open(SOLVED, { mode: 'quiz' });
  await expect(workbench.editor).toBeVisible();
});

test('the HTML from Share embeds a tableau that can be re-ranked and opened', async ({
  workbench,
  page,
  context,
}) => {
  await workbench.open(SOLVED.replace('"Syllables"', '"<b>Codas</b> & more"'));
  await workbench.button('Share').click();
  await choose(workbench, 'Embedded');
  const html = await page.getByLabel('HTML', { exact: true }).inputValue();
  await page.route('**/course.html', (route) => route.fulfill({ contentType: 'text/html', body: html }));
  await page.goto('course.html');
  const frame = page.getByTitle('Tableau: <b>Codas</b> & more').contentFrame();
  await expect(frame.getByRole('table')).toBeInViewport({ ratio: 0.99 });
  await frame.getByRole('button', { name: 'NoCoda', exact: true }).press('ArrowLeft');
  await expect(frame.locator('[data-winner]')).toHaveAttribute('data-output', '(ʔa)(pə)(ka)');
  const opened = context.waitForEvent('page');
  await frame.getByRole('link', { name: 'Open in Winnow' }).click();
  await expect((await opened).getByRole('contentinfo')).toContainText('1 of 3 attested');
  await frame.getByRole('button', { name: 'Reset' }).click();
  await expect(frame.locator('[data-winner]')).toHaveAttribute('data-output', '(ʔap)(ka)');

  await page
    .locator('iframe')
    .evaluate((iframe: HTMLIFrameElement) => (iframe.src = iframe.src.slice(0, -9)));
  await expect(frame.getByRole('alert')).toContainText('cut off');
  await expect(frame.getByRole('button', { name: 'Share' })).toBeHidden();
});

test('a frozen embedded tableau stores nothing', async ({ workbench, page }) => {
  await page.goto(FROZEN.embed);
  await workbench.drag('NoCoda', 'above', 'Dep');
  await workbench.input('/at/').click();
  await workbench.expectWinners('(ʔa)(tə)');
  const stored = async () => [
    localStorage.length,
    sessionStorage.length,
    (await indexedDB.databases()).length,
  ];
  expect(await page.evaluate(stored)).toEqual([0, 0, 0]);
  await page.reload();
  await workbench.expectWinners('(ʔap)(ka)');
});

test('an embedded tableau works, and says nothing, with storage forbidden', async ({ workbench, page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException('Forbidden', 'SecurityError');
    };
    for (const name of ['indexedDB', 'localStorage', 'sessionStorage', 'caches'])
      Object.defineProperty(window, name, { get });
  });
  await page.goto(`./#${encodeLink({ text: SOLVED, mode: 'embed' })}`);
  await workbench.drag('NoCoda', 'above', 'Dep');
  await workbench.expectWinners('(ʔa)(pə)(ka)');
  await expect(workbench.notice).toBeHidden();
});
