import { readFileSync } from 'node:fs';
import { encodeLink } from '../src/formats/link';
import { SYLLABLES } from './analyses';
import { expect, test, Workbench } from './workbench';

const OTHER = 'title "Other"\nsegments t͡ʃ ã ŋ\nconstraint Nasal = ban ŋ\ninput t͡ʃãŋ\n'.normalize();

test('a link carries IPA, the input and the view to another browser', async ({ workbench, browser }) => {
  const text = `${OTHER}input ŋã\nnotes\n  Ɂ̃ and 𝄞\n`.normalize();
  await workbench.open(text);
  await workbench.input('/ŋã/').click();
  await workbench.showView('Notes');
  const elsewhere = new Workbench(await browser.newPage());
  await elsewhere.page.goto(await workbench.shareLink());
  await elsewhere.expectWinners('ŋã');
  await expect(elsewhere.view).toContainText('Ɂ̃ and 𝄞');
  expect(await elsewhere.text()).toBe(text);
  await elsewhere.page.close();
});

test('a link opened over existing work leaves that work as it was', async ({ workbench }) => {
  await workbench.open(SYLLABLES);
  await workbench.append('// mine');
  await workbench.open(OTHER);
  await workbench.expectWinners('t͡ʃãŋ');
  const analyses = await workbench.showAnalyses();
  await expect(analyses).toHaveCount(2);
  await analyses.getByRole('button', { name: /^Syllables/ }).click();
  expect(await workbench.text()).toBe(`${SYLLABLES}// mine`);
});

test('a cut-off link says so, over a working page', async ({ workbench, page }) => {
  await page.goto(`./#${encodeLink({ text: OTHER }).slice(0, -12)}`);
  await expect(workbench.notice).toContainText(/cut off/);
  await workbench.expectWinners('ʔap.ka');
});

test('a long link warns and offers the file', async ({ workbench }) => {
  await workbench.open(OTHER + Array.from({ length: 1500 }, (_, n) => `// ${Math.sin(n)}\n`).join(''));
  await workbench.button('Share').click();
  await expect(workbench.dialog).toContainText('safer to send the file');
});

test('a reload keeps the text and the selected input, and makes no copy', async ({ workbench, page }) => {
  await workbench.open(SYLLABLES);
  await workbench.append('// mine');
  await workbench.input('/pait/').click();
  await page.reload();
  await workbench.expectWinners('(pa)(ʔit)');
  expect(await workbench.text()).toBe(`${SYLLABLES}// mine`);
  await expect(await workbench.showAnalyses()).toHaveCount(1);
});

test('an earlier version opens as a copy, and deleting can be undone', async ({ workbench }) => {
  await workbench.open(SYLLABLES);
  await workbench.append('// mine');
  const analyses = await workbench.showAnalyses();
  await analyses.getByText('1 earlier version').click();
  await workbench.button('Open a copy').click();
  expect(await workbench.text()).toBe(SYLLABLES);
  await workbench.showAnalyses();
  await workbench.button('Delete Syllables').first().click();
  await expect(analyses).toHaveCount(1);
  await workbench.dialog.getByRole('button', { name: 'Undo' }).click();
  await expect(analyses).toHaveCount(2);
});

test('a file opens by the picker or by a drop, and one that is not text is refused', async ({
  workbench,
  page,
}) => {
  await workbench.open();
  await workbench.openFile('other.ot', Buffer.from(`\uFEFF${OTHER.replaceAll('\n', '\r\n')}`, 'utf16le'));
  await workbench.expectWinners('t͡ʃãŋ');
  await workbench.openFile('paper.pdf', Buffer.from('%PDF-1.7'));
  await expect(workbench.notice).toContainText('paper.pdf was not opened');
  expect(await workbench.text()).toBe(OTHER);
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'syllables.ot'));
    return transfer;
  }, SYLLABLES);
  await workbench.results.dispatchEvent('drop', { dataTransfer });
  await workbench.expectWinners('(ʔap)(ka)');
});

test('browsing the examples makes one copy of each', async ({ workbench }) => {
  await workbench.open();
  for (const title of ['devoicing', 'Syllables by insertion', 'devoicing'])
    await workbench.openExample(title);
  await expect(await workbench.showAnalyses()).toHaveCount(2);
});

test('what version 1 stored comes back', async ({ workbench, page }) => {
  const fixture = JSON.parse(readFileSync('src/app/storage/fixtures/version-1.json', 'utf8'));
  await page.goto('./icon.svg');
  await page.evaluate(async ({ record, localStorage: values }) => {
    for (const [key, value] of Object.entries(values)) localStorage.setItem(key, JSON.stringify(value));
    const request = indexedDB.open('winnow');
    request.onupgradeneeded = () => request.result.createObjectStore('analyses').put(record, record.id);
    await new Promise((done) => (request.onsuccess = done));
  }, fixture);
  await workbench.open();
  await workbench.expectWinners('aʔa');
  await expect(workbench.status).toContainText('1 of 1 attested output derived');
  await expect(workbench.status).toContainText('Limit: 30 s');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await expect(await workbench.showAnalyses()).toContainText('2 earlier versions');
});
