import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { SYLLABLES } from './analyses';
import { expect, test, type Workbench } from './workbench';

const fixture = (name: string) => readFileSync(`src/formats/print/fixtures/${name}`, 'utf8');

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

async function choose(workbench: Workbench, item: string) {
  await workbench.button('Copy').click();
  await workbench.page.getByRole('menuitem', { name: item }).click();
}

async function copyAs(workbench: Workbench, item: string) {
  await choose(workbench, item);
  await expect(workbench.page.getByText(`Copied: ${item}`)).toBeAttached();
}

const openDialog = (workbench: Workbench) => choose(workbench, 'Download, all tableaux');
const clipboardText = (page: Page) => page.evaluate(() => navigator.clipboard.readText());

async function download({ page, dialog }: Workbench, format: string) {
  await dialog.getByLabel(format).check();
  const event = page.waitForEvent('download');
  await dialog.getByRole('button', { name: 'Download' }).click();
  const file = await event;
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

test('a tableau pastes as a formatted table, with names and forms as typed', async ({ workbench, page }) => {
  await workbench.open(fixture('awkward.ot'));
  await copyAs(workbench, 'Table for Word');
  expect(await clipboardText(page)).toContain('/[a]/\t*[+voice]\tMax_IO\t#%&\\\t');

  await page.goto('about:blank');
  await page.setContent('<div contenteditable>x</div>');
  await page.locator('div').click();
  await page.keyboard.press('ControlOrMeta+V');
  await expect(page.locator('tr').first().locator('th')).toContainText([
    '[a]',
    '*[+voice]',
    'Max_IO',
    '#%&\\',
  ]);
  await expect(page.locator('[scope=row]')).toContainText([/☞\sa.\s\[a]/, /☹.*--/, '<b>']);
  await expect(page.locator('th', { hasText: '#%&' })).toHaveCSS('border-left-style', 'dashed');
  await expect(page.getByText('Max_IO')).toHaveCSS('font-variant-caps', 'small-caps');
  await expect(page.locator('td', { hasText: '12' })).toHaveCSS('background-color', 'rgb(230, 230, 230)');
});

test('copies source that follows the W/L view and split columns', async ({ workbench, page }) => {
  await workbench.open(fixture('marked.ot'));
  await copyAs(workbench, 'LaTeX for ot-tableau');
  const source = await clipboardText(page);
  expect(source).toContain('\\begin{tableau}{c:c|c|c||c}');
  expect(source).toContain('\\vio{*!}');
  expect(source).not.toContain('\\documentclass');

  await workbench.button('W / L').click();
  await workbench.button(/^Locations of Dep/).click();
  await copyAs(workbench, 'LaTeX, plain tabular');
  expect(await clipboardText(page)).toMatch(/\\# & a & p & d[^]*W\$_\{1\}\$/);
  await copyAs(workbench, 'Typst');
  expect(await clipboardText(page)).toContain('"W" + sub("1")');
  await copyAs(workbench, 'PNG picture');
  expect(await page.evaluate(async () => (await navigator.clipboard.read())[0].types)).toEqual(['image/png']);
});

test('downloads every tableau as a whole document, and pictures with their font', async ({ workbench }) => {
  await workbench.open(SYLLABLES);
  await openDialog(workbench);
  const png = await download(workbench, 'PNG picture');
  expect(png.name).toBe('syllables-apka.png');
  expect(png.bytes.readUInt32BE(16)).toBeGreaterThan(1000);
  expect(String((await download(workbench, 'SVG picture')).bytes)).toMatch(
    /Charis SIL[^}]*data:font\/woff2;base64/,
  );

  await workbench.dialog.getByLabel('All 4').check();
  const { name, bytes } = await download(workbench, 'LaTeX, plain tabular');
  expect(name).toBe('syllables-tableaux.tex');
  expect(String(bytes)).toMatch(
    /\\documentclass[^]*\/apka\/[^]*\/pait\/[^]*\/pki\/[^]*\/at\/[^]*\\end\{document\}/,
  );
  await workbench.dialog.getByLabel('Mark what changed').uncheck();
  await expect(workbench.dialog.getByLabel('Preview')).toHaveValue(/ & \(ʔap\)\(ka\) & /);
});

test('Export in the header writes a document of every tableau', async ({ workbench, page }) => {
  await workbench.open(SYLLABLES);
  await workbench.button('Export').click();
  const event = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: 'Typst document' }).click();
  expect(readFileSync(await (await event).path(), 'utf8')).toMatch(/#set page[^]*"\/apka\/"[^]*"\/at\/"/);
});

test('says which symbol tipa lacks', async ({ workbench, page }) => {
  await workbench.open('segments ⱱ ə\nconstraint A = ban ə\nrank A\ninput ⱱə');
  await openDialog(workbench);
  await workbench.dialog.getByLabel('LaTeX for ot-tableau').check();
  await workbench.dialog.getByLabel('IPA as tipa').check();
  await expect(workbench.dialog.getByLabel('Preview')).toHaveValue(/U\+2C71\}\\textschwa/);
  await expect(workbench.dialog.getByRole('alert')).toContainText('tipa has no ⱱ');
  await page.keyboard.press('Escape');
  await copyAs(workbench, 'LaTeX, plain tabular');
  await expect(workbench.notice).toContainText('tipa has no ⱱ');
});

test('offers the download when the browser will not copy', async ({ workbench, page }) => {
  await page.addInitScript(() => Object.defineProperty(navigator, 'clipboard', { value: undefined }));
  await workbench.open(SYLLABLES);
  await choose(workbench, 'Typst');
  await workbench.button('Download it instead').click();
  await expect(workbench.dialog.getByLabel('Preview')).toHaveValue(/ot-tableau/);
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`the dialog is accessible in the ${colorScheme} theme`, async ({ workbench, page }) => {
    await page.emulateMedia({ colorScheme });
    await workbench.open(SYLLABLES);
    await openDialog(workbench);
    await expect(workbench.dialog.getByRole('table')).toBeVisible();
    await workbench.expectAccessible();
    await workbench.dialog.getByLabel('SVG picture').check();
    await expect(workbench.dialog.getByRole('img', { name: 'The tableau as a picture' })).toBeVisible();
    await workbench.expectAccessible();
  });
}
