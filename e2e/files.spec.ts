import type { Page } from '@playwright/test';
import { SYLLABLES } from './analyses';
import { expect, test, type Workbench } from './workbench';

const FIXTURE = 'src/formats/fixtures/awkward';
const SHEET = '\t\t\tNoCoda\tMax\ntat\tta\t1\t\t1\n\ttat\t\t1\n';

async function exported({ page }: Workbench, title: string) {
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: /^(Export|More)$/ }).click();
  await page.getByRole('menuitem', { name: title }).click();
  const file = await download;
  return {
    name: file.suggestedFilename(),
    bytes: Buffer.concat(await (await file.createReadStream()).toArray()),
  };
}

async function paste(page: Page, text: string) {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate((cells) => navigator.clipboard.writeText(cells), text);
  await page.keyboard.press('ControlOrMeta+V');
}

test('a grammar and its pair distribution open as one analysis', async ({ workbench, page }) => {
  await workbench.open(SYLLABLES);
  const chooser = page.waitForEvent('filechooser');
  await workbench.command('Open');
  await (await chooser).setFiles([`${FIXTURE}.PairDistribution`, `${FIXTURE}.OTGrammar`]);
  await workbench.expectWinners('=a', 't’a | ʔ');
  await expect(workbench.row('=a').locator('.frequency')).toHaveText('0.75');
  await expect(page.getByLabel('=a is attested')).toBeChecked();
  await expect(workbench.row('-s').getByRole('cell')).toHaveText(['', '*!', '', '-1']);
  await expect(workbench.notice).toContainText('pool their marks');
  await expect(await workbench.showAnalyses()).toHaveCount(2);
});

test('a dropped sheet takes its a-priori table, and a faulty one names its cell', async ({
  workbench,
  page,
}) => {
  const drop = async (...texts: string[]) => {
    const dataTransfer = await page.evaluateHandle((all) => {
      const transfer = new DataTransfer();
      all.forEach((text, at) => transfer.items.add(new File([text], `file${at}.txt`)));
      return transfer;
    }, texts);
    await workbench.results.dispatchEvent('drop', { dataTransfer });
  };
  await workbench.open(SYLLABLES);
  await drop(SHEET, '\tNoCoda\tMax\nNoCoda\t\t1\nMax\n');
  await workbench.expectWinners('ta');
  await drop(`${SHEET}\tt\t\t?\n`);
  await expect(workbench.notice).toContainText('file0.txt was not opened. Cell D4');
  expect(await workbench.text()).toContain('always NoCoda >> Max');
});

test('cells pasted on the page open, and in the text they are offered', async ({ workbench, page }) => {
  await workbench.open(SYLLABLES);
  await workbench.focusText();
  await paste(page, SHEET);
  await workbench.button('Open them as a new analysis').click();
  await workbench.expectWinners('ta');
  await workbench.input('/tat/').click();
  await paste(page, SHEET.replaceAll('ta', 'ki'));
  await workbench.expectWinners('ki');
  await (await workbench.showAnalyses()).last().getByRole('button').first().click();
  expect(await workbench.text()).toBe(SYLLABLES);
});

test('the Paste dialog says what is wrong, and keeps the cells', async ({ workbench, page }) => {
  await workbench.open(SYLLABLES);
  await workbench.command('Paste');
  await page.getByLabel('Cells').fill(SHEET.replace('\t\t1\n', '\t\tone\n'));
  await workbench.button('Open as a new analysis').click();
  await expect(workbench.dialog.getByRole('alert')).toContainText('Cell E2');
  await workbench.expectAccessible();
  await page.getByLabel('Cells').fill(SHEET);
  await workbench.button('Open as a new analysis').click();
  await workbench.expectWinners('ta');
});

test('a generated analysis exports its contenders, and a faulty one nothing', async ({ workbench, page }) => {
  await workbench.open(SYLLABLES);
  const { name, bytes } = await exported(workbench, 'Praat grammar');
  expect(name).toMatch(/\.OTGrammar$/);
  await expect(workbench.notice).toContainText('export the pair distribution as well');
  await workbench.openFile(name, bytes);
  await expect.poll(() => workbench.text()).toContain('gen listed');
  await workbench.expectWinners('(ʔap)(ka)');
  await workbench.append('\noops');
  await workbench.command('Export');
  await page.getByRole('menuitem', { name: 'CSV' }).click();
  await expect(workbench.notice).toContainText('Nothing was exported');
});

test('a workbook large enough for its library to start workers comes back, on a phone too', async ({
  workbench,
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 800 });
  const rows = Array.from({ length: 1500 }, (_, at) => `  | =c${at} | 2 | 3 |\n`);
  await workbench.open(`gen listed\nconstraint A\nconstraint B\ninput x\n  | | A | B |\n${rows.join('')}`);
  const { name, bytes } = await exported(workbench, 'Excel workbook');
  await workbench.openFile(name, bytes);
  await expect.poll(() => workbench.text()).toMatch(/title "[^]*\| =c1499 \| 2 +\| 3 +\|/);
});
