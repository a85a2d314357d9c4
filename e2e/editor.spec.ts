import { SYLLABLES } from './analyses';
import { expect, test as base, type Workbench } from './workbench';

class Editor {
  constructor(private readonly workbench: Workbench) {}

  get hover() {
    return this.workbench.page.locator('.monaco-hover:visible');
  }
  get suggestions() {
    return this.workbench.page.locator('.suggest-widget.visible .monaco-list-row');
  }
  get palette() {
    return this.workbench.page.getByRole('region', { name: 'IPA palette' });
  }

  line(text: string | RegExp) {
    return this.workbench.editor.locator('.view-line', { hasText: text });
  }
  word(line: string, word: string) {
    return this.line(line).getByText(word).first();
  }

  /** Clicks the first letter of a word, since the colour's stretch may run on past it. */
  async click(line: string, word: string) {
    await this.word(line, word).click({ position: { x: 3, y: 8 } });
  }

  async type(text: string) {
    await this.workbench.focusText();
    await this.workbench.page.keyboard.type(text);
  }

  async rename(line: string, word: string, name: string) {
    const { page } = this.workbench;
    await this.click(line, word);
    await page.keyboard.press('F2');
    await expect(page.locator('.rename-input')).toBeFocused();
    await page.keyboard.insertText(name);
    await page.keyboard.press('Enter');
  }
}

const test = base.extend<{ editor: Editor }>({
  editor: async ({ workbench }, use) => {
    await workbench.open(SYLLABLES);
    const editor = new Editor(workbench);
    await expect(editor.line('input apka')).toContainText('✓');
    await use(editor);
  },
});

test('results stand beside the inputs and follow an edit', async ({ workbench, editor }) => {
  await expect(editor.line('input pki')).toContainText('✗ (pə)(ki) wins');
  await expect(editor.line('input at')).toContainText('☞ (ʔat)');
  await editor.type('input ip');
  await expect(editor.line('input ip')).toContainText('☞ (ʔip)');
  await workbench.expectWinners('(ʔip)');
  expect(await workbench.text()).toBe(`${SYLLABLES}input ip`);
});

test('the cursor selects an input', async ({ workbench, editor }) => {
  await editor.click('input pki', 'pki');
  await workbench.expectWinners('(pə)(ki)');
  await editor.click('try', 'try');
  await workbench.expectWinners('(ʔap)(ka)');
});

test('a mistake is underlined, dims the results, and has a quick fix', async ({
  page,
  workbench,
  editor,
}) => {
  await editor.type('constraint Open = ban CV');
  await expect(page.locator('.squiggly-error')).toHaveCount(1);
  await expect(editor.line('input apka').locator('.input-note-old')).toContainText('✓');
  await workbench.expectAccessible();
  await page.keyboard.press('ControlOrMeta+.');
  await expect(page.locator('.action-widget').first()).toContainText('C V');
  await page.keyboard.press('Enter');
  await expect(editor.line('constraint Open')).toHaveText('constraint Open = ban C V');
  await expect(page.locator('.squiggly-error, .input-note-old')).toHaveCount(0);
});

test('completion offers what fits, and leaves a finished line alone', async ({ page, workbench, editor }) => {
  await page.clock.install();
  // Monaco times each key by performance entries, and that clock keeps none.
  await page.addInitScript(() => Object.assign(performance, { getEntriesByName: () => [{ duration: 0 }] }));
  await page.reload();
  await editor.type('constraint Nasal = ban [+na');
  await expect(editor.suggestions).toHaveText([/^nas/]);
  await page.keyboard.press('Enter');
  await page.keyboard.type('] Se');
  await expect(editor.suggestions).toHaveText([/^Segment/]);
  await page.keyboard.press('Tab');
  for (const key of '\nclass Low = a\n') {
    await page.keyboard.type(key);
    // A suggestion that was wrongly offered would now be up, and Enter would take it.
    await page.clock.runFor(60);
  }
  expect(await workbench.text()).toBe(`${SYLLABLES}constraint Nasal = ban [+nas] Segment\nclass Low = a\n`);
});

test('a backslash and a name type an IPA symbol', async ({ page, workbench, editor }) => {
  await editor.type('input p\\schwa');
  await expect(editor.suggestions).toHaveText([/^ə/, /^ɚ/]);
  await page.keyboard.press('Enter');
  await page.keyboard.type('\\glottal');
  await expect(editor.suggestions.first()).toContainText('glottal stop');
  await page.keyboard.press('Enter');
  await workbench.expectWinners('(pəʔ)');
});

test('the palette works by mouse and by keyboard', async ({ page, workbench, editor }) => {
  await editor.type('// ');
  await page.keyboard.press('Escape');
  await page.keyboard.press('Tab');
  await expect(workbench.button('IPA palette')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(page.getByLabel('Find a symbol')).toBeFocused();
  await expect(editor.line(/^\/\/\s$/)).toBeInViewport();
  await workbench.expectAccessible();
  for (const key of ['Tab', 'ArrowRight', 'Enter', 'Shift+Tab']) await page.keyboard.press(key);
  await page.keyboard.type('velar nasal\n');
  await page.getByLabel('Find a symbol').clear();
  await editor.palette.getByRole('button', { name: 'ʃ esh' }).click();
  await page.keyboard.type('a');
  await page.getByLabel('Find a symbol').press('Escape');
  await expect(editor.palette).toBeHidden();
  await page.keyboard.type('b');
  expect(await workbench.text()).toBe(`${SYLLABLES}// ɪŋʃab`);
});

test('hover explains a name, and shows a description as plain text', async ({ workbench, editor }) => {
  await editor.word('delete', 'Segment').hover();
  await expect(editor.hover).toContainText('p t k ʔ a i ə');
  const description = '**a** <b>b</b> [c](./d) ![e](./f) &amp; `g`';
  await workbench.append(`// ${description}\nconstraint Odd = ban a`);
  await expect(workbench.chip('Odd')).toBeVisible();
  await editor.word('constraint Odd', 'Odd').hover();
  await expect(editor.hover).toContainText(description);
  await expect(editor.hover.locator('a, b, img, code')).toHaveCount(0);
});

test('a standard constraint shows its definition, which a click writes out', async ({
  workbench,
  editor,
}) => {
  await workbench.open('gen\n  syllables\n\nrank NoCoda\n\ninput pata\n');
  await editor.word('rank', 'NoCoda').hover();
  await expect(editor.hover).toContainText('ban Coda / _ ., _ #');
  await editor.hover.getByText('Write it out').click();
  await expect.poll(() => workbench.text()).toContain('constraint NoCoda = ban Coda / _ ., _ #\n');
  await workbench.expectRanking('NoCoda');
});

test('a code action writes out a standard constraint', async ({ page, workbench, editor }) => {
  await workbench.open('gen\n  syllables\n\nrank NoCoda\n\ninput pata\n');
  await editor.click('rank', 'NoCoda');
  await page.keyboard.press('ControlOrMeta+.');
  await expect(page.getByText('Write out the definition of NoCoda')).toBeVisible();
  await page.keyboard.press('Enter');
  await expect.poll(() => workbench.text()).toContain('constraint NoCoda = ban Coda / _ ., _ #\n');
});

test('go to definition', async ({ page, editor }) => {
  await editor.click('rank', 'Max');
  await page.keyboard.press('F12');
  await expect(page.locator('.active-line-number')).toHaveText('16');
});

test('rename quotes the name, is one step to undo, and refuses a clash', async ({
  page,
  workbench,
  editor,
}) => {
  await editor.rename('rank', 'NoCoda', 'No coda');
  await expect(editor.line(/^rank/)).toHaveText('rank Onset >> Max >> Dep >> "No coda"');
  await workbench.expectRanking('Onset >> Max >> Dep >> No coda');
  await page.keyboard.press('ControlOrMeta+z');
  await editor.rename('rank', 'Dep', 'Max');
  await expect(page.locator('.monaco-editor-overlaymessage')).toContainText('Max is taken');
  expect(await workbench.text()).toBe(SYLLABLES);
});

test('a constraint lights up in the text, and each drag is one step to undo', async ({
  page,
  workbench,
  editor,
}) => {
  await workbench.chip('Max').hover();
  await expect(page.locator('.editor-lit')).toHaveCount(1);
  await editor.type('// x');
  await workbench.drag('Dep', 'above', 'Max');
  await workbench.expectRanking('Onset >> Dep >> Max >> NoCoda');
  await workbench.drag('NoCoda', 'above', 'Onset');
  await workbench.expectRanking('NoCoda >> Onset >> Dep >> Max');
  await workbench.focusText();
  await page.keyboard.press('ControlOrMeta+z');
  await workbench.expectRanking('Onset >> Dep >> Max >> NoCoda');
  await page.keyboard.press('ControlOrMeta+z');
  expect(await workbench.text()).toBe(`${SYLLABLES}// x`);
});

test('the editor follows the dark theme', async ({ page, workbench, editor }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await editor.click('rank', 'Max');
  const ground = await page.locator('.editor').evaluate((pane) => getComputedStyle(pane).backgroundColor);
  await expect(workbench.editor).toHaveCSS('background-color', ground);
  await workbench.expectAccessible();
});
