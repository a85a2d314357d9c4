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
