import { readFileSync } from 'node:fs';
import { SYLLABLES } from './analyses';
import { expect, test } from './workbench';

const example = (name) => readFileSync(`src/examples/${name}.ot`, 'utf8');

// Each tableau has a constraint of its own, so the weights are ln 3 and ln 9.
const COUNTS = `gen listed
constraint A
constraint B
rank A >> B
input one
  |      | freq | A | B |
  | a    | 75   |   |   |
  | "=b" | 25   | 1 |   |
input two
  |   | freq | A | B |
  | c | 90   |   |   |
  | d | 10   |   | 1 |
`;

test.use({ viewport: { width: 1366, height: 768 } });

test('weights are fitted, plotted, saved and applied, or it says why not', async ({ workbench, page }) => {
  test.slow();
  const { view, plainEditor } = workbench;
  const weights = view.getByRole('table', { name: 'Fitted weights' }).locator('tbody tr');
  async function load(text) {
    await workbench.openFile('data.ot', Buffer.from(text));
    await expect(plainEditor).toHaveValue(text);
    await workbench.showView('Fit');
    await expect(view).toContainText('The text changes only when you apply them');
  }
  await page.route(/\/Editor-.*\.js/, (route) => route.abort());
  await workbench.open(SYLLABLES);
  await expect(page.getByRole('tab', { name: 'Typology' })).toBeVisible();
  await expect(page.getByRole('tab', { name: 'Fit' })).toBeHidden();

  await load(COUNTS);
  await view.getByText('Tests and options').click();
  await view.getByLabel('Test each constraint').check();
  await view.getByLabel('Cross-validate').check();
  await workbench.button('Fit').click();
  await expect(weights).toHaveText(['B2.197± 0.333< 0.001', 'A1.099± 0.231< 0.001']);
  await expect(view).toContainText(/Log likelihood −88\.7AIC 181\.5BIC 188\.1Held out −\d/);
  await view.locator('.figure-frame > svg .fit-point', { hasText: '→ d:' }).click();
  await expect(workbench.row('d')).toBeVisible();
  await workbench.expectAccessible();

  const download = page.waitForEvent('download');
  await workbench.button('Save CSV').click();
  await page.getByRole('menuitem', { name: 'Predictions' }).click();
  expect(readFileSync(await (await download).path(), 'utf8')).toMatch(/^one,"?'=b"?,0\.25,0\.2[45]/m);

  await expect(plainEditor).toHaveValue(COUNTS);
  await workbench.button('Apply').click();
  await expect(plainEditor).toHaveValue(/theory maxent\nweights\n {2}A 1\.0986\n {2}B 2\.1972\n/);
  await expect(view).not.toContainText('has changed');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(plainEditor).toHaveValue(COUNTS);

  await load(example('a6-stochastic'));
  await view.getByLabel('Magri’s update').check();
  await workbench.button('Fit').click();
  await expect(view.locator('.fit-series')).toHaveCount(4, { timeout: 30_000 });

  await load(example('a0-ganging-up'));
  await workbench.button('Fit').click();
  await expect(weights).toHaveText(['Max3', 'NoCoda2', '*Voiced2']);
  await plainEditor.fill(`${example('a0-ganging-up')}input kat -> ka\n`);
  await expect(view).toContainText('The text has changed since this fit.');
  await workbench.button('Fit').click();
  await expect(view).toContainText('No weights can do all of this');
  await expect(workbench.button('Apply')).toBeDisabled();

  const unmade = `${example('a2-maxent')}input pa -> ta 3\n`;
  await load(unmade);
  await workbench.button('Fit').click();
  await expect(view).toContainText('is no candidate for /pa/');
  await expect(workbench.button('Apply')).toBeHidden();
  await expect(plainEditor).toHaveValue(unmade);
});
