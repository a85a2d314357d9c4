import { SYLLABLES } from './analyses';
import { expect, test } from './workbench';

test('New offers five starts, and what was open is kept', async ({ workbench }) => {
  await workbench.open(SYLLABLES);
  await workbench.append('// mine');
  for (const [title, winner] of [
    ['Tableau by hand', 'pa'],
    ['Syllables', 'ʔap.ta'],
    ['Stress', 'pa(ˌta.ka)(ˈma.na)'],
    ['An alternation', 'pat'],
  ]) {
    await workbench.startNew(title);
    await workbench.expectWinners(winner);
  }
  await workbench.startNew('Empty file');
  expect(await workbench.text()).toBe('');
  const analyses = await workbench.showAnalyses();
  await expect(analyses).toHaveCount(6);
  await analyses.last().locator('.analysis').click();
  expect(await workbench.text()).toBe(`${SYLLABLES}// mine`);
});

test('a fix is applied to all its places at once, from the list and from the editor', async ({
  workbench,
  page,
}) => {
  const slipped = SYLLABLES.replaceAll(' >> ', ' > ');
  await workbench.open(slipped);
  await workbench.editor.waitFor();
  await workbench.mistakes.getByRole('button', { name: 'Fix all 3 like this' }).click();
  await workbench.expectRanking('Onset >> Max >> Dep >> NoCoda');
  await page.keyboard.press('ControlOrMeta+z');
  await workbench.mistakes.getByRole('button', { name: /^Line/ }).last().click();
  await page.keyboard.press('ControlOrMeta+.');
  await expect(page.locator('.action-widget').first()).toContainText('Fix all 3');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(workbench.mistakes).toBeHidden();
  expect(await workbench.text()).toBe(SYLLABLES);
});

test('Tab passes through the editor until it is typed in, and a space ends a symbol’s name', async ({
  workbench,
  page,
}) => {
  await workbench.open('input a\n');
  await workbench.editor.waitFor();
  await workbench.button('IPA palette').focus();
  await page.keyboard.press('Shift+Tab');
  await expect(workbench.editor).toHaveClass(/focused/);
  await page.keyboard.press('Tab');
  await expect(workbench.button('IPA palette')).toBeFocused();
  await page.keyboard.press('Shift+Tab');
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.type('input b\\wedge s\\schwa z\n');
  await page.keyboard.press('Tab');
  await page.keyboard.type('// \\eng is velar');
  expect(await workbench.text()).toBe('input a\ninput bʌsəz\n  // ŋ is velar');

  await workbench.button('Add an input').click();
  await page.keyboard.type('k\\ash t');
  await expect(page.getByLabel('New input')).toHaveValue('kæt');
  await page.setViewportSize({ width: 390, height: 844 });
  await workbench.plainEditor.fill('input d');
  await page.keyboard.type('\\openo \\scriptg z');
  await workbench.expectWinners('dɔɡz');
});

test('from New, the English plural takes three inputs, three constraints and no notation', async ({
  workbench,
  page,
}) => {
  await workbench.open();
  await workbench.startNew('An alternation');
  await workbench.focusText();
  for (const key of ['Shift+ArrowUp', 'Shift+ArrowUp']) await page.keyboard.press(key);
  await page.keyboard.insertText('input kæt+z > kæts\ninput dɔg+z > dɔɡz\ninput bʌs+z > bʌsəz\n');
  await workbench.button('Add a constraint').click();
  for (const [sought, name] of [
    ['sibilant', '*SibSib'],
    ['assimilation', 'Agree(voice)'],
    ['root', 'Ident-Root(voice)'],
  ]) {
    await workbench.offers.getByRole('searchbox').fill(sought);
    await workbench.button(`Add ${name}`).click();
  }
  await workbench.button('Fix all 3 like this').click();
  await workbench.button('Write ɡ throughout').click();
  await workbench.showView('Ranking arguments');
  await workbench.button('Apply').click();
  await expect(workbench.status).toContainText('3 of 3');
});
