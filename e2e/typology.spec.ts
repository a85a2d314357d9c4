import { readFileSync } from 'node:fs';
import { expect, test } from './workbench';

const CV = readFileSync('src/examples/70-cv-typology.ot', 'utf8');

/** Each letter is kept or deleted whatever happens to the others, so every one doubles the languages. */
function independent(count) {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'].slice(0, count);
  const lines = letters.flatMap((x) => [
    `constraint No-${x} = ban ${x}`,
    `constraint Max-${x} = ban ${x}:0`,
    `input ${x}`,
  ]);
  return [`segments ${letters.join(' ')}\ngen\n  delete Segment`, ...lines].join('\n');
}

const rowsOf = ({ view }) =>
  view.getByRole('table', { name: 'Languages' }).locator('tbody tr[aria-rowindex]');

test('lists the languages, filters them, and applies the one chosen', async ({ workbench }) => {
  const { view } = workbench;
  await workbench.open(CV);
  await workbench.showView('Typology');
  await expect(view).toContainText('12 languages from 120 total orders');
  await expect(view.locator('[data-current]').getByRole('img', { name: 'attested' })).toHaveCount(4);
  await workbench.expectAccessible();

  await view.getByLabel('Winner for /V/').selectOption('∅');
  await view.getByLabel('Winner for /CVC/').selectOption('(CV)');
  await expect(rowsOf(workbench)).toHaveCount(1);
  await expect(rowsOf(workbench)).toContainText('20%');
  await rowsOf(workbench).click();
  await workbench.expectWinners('');
  await expect(rowsOf(workbench)).toHaveAttribute('data-current');
  await expect(view).toContainText('(24 of the orders) needs');

  await workbench.button('Conditions').click();
  await expect(view.locator('.graph-arc')).toHaveCount(4);
  await workbench.button('Implications').click();
  await expect(view.locator('.graph-node', { hasText: '/CCV/ → (CV)(CV)' })).toBeVisible();
});

test('obeys the a-priori rankings, unless told not to', async ({ workbench }) => {
  await workbench.open(`${CV}\nalways Max >> Dep-V`);
  await workbench.showView('Typology');
  await expect(workbench.view).toContainText('6 languages from 60 total orders');
  await workbench.view.getByLabel('Obey “always” lines').uncheck();
  await expect(workbench.view).toContainText('12 languages from 120 total orders');
});

test('holds only the rows in sight of hundreds', async ({ workbench }) => {
  await workbench.open(independent(9));
  await workbench.showView('Typology');
  await expect(workbench.view).toContainText('512 languages from');
  expect(await rowsOf(workbench).count()).toBeLessThan(50);
  await workbench.view.locator('.language-scroll').evaluate((element) => element.scrollTo(0, 1e6));
  await workbench.button('Apply language 512').click();
  await workbench.expectWinners('a');
});

test('holds only the columns in sight of many inputs', async ({ workbench }) => {
  const { view } = workbench;
  const inputs = Array.from({ length: 40 }, (_, at) => `input ${'a'.repeat(at + 2)}`);
  await workbench.open([independent(2), ...inputs].join('\n'));
  await workbench.showView('Typology');
  await expect(view.getByLabel('Winner for /a/', { exact: true })).toBeVisible();
  expect(await view.getByRole('combobox').count()).toBeLessThan(15);
  await view.locator('.language-scroll').evaluate((element) => element.scrollTo(1e6, 0));
  await view.getByLabel(`Winner for /${'a'.repeat(41)}/`).selectOption('∅');
  await expect(rowsOf(workbench)).toHaveCount(2);
});

test('its columns grow with the type of a presentation', async ({ workbench }) => {
  await workbench.open(CV);
  await workbench.command('Present');
  await workbench.button('Views').click();
  await workbench.showView('Typology');
  await expect(rowsOf(workbench).first()).toBeVisible();
  const cramped = (cells) =>
    cells.filter((cell) => {
      const lineHeight = 1.6 * parseFloat(getComputedStyle(cell).fontSize);
      const isWrapped = cell.matches('td.form') && cell.clientHeight > 1.5 * lineHeight;
      return isWrapped || cell.scrollWidth > cell.clientWidth;
    }).length;
  await expect.poll(() => workbench.view.locator('th, td.form').evaluateAll(cramped)).toBe(0);
});

test('streams languages in, and keeps them when stopped', async ({ workbench }) => {
  const { view } = workbench;
  await workbench.open(independent(26));
  await workbench.showView('Typology');
  await expect(view).toContainText('so far');
  await view.getByRole('button', { name: 'Stop' }).click();
  await expect(view).toContainText('Stopped before every language was found');
  await workbench.button('Apply language 2').click();
  await expect(view).toContainText('Language 2 (');
  await expect(view).toContainText('Stopped before every language was found');
});

test('lists each language once, when thousands have streamed in', async ({ workbench }) => {
  await workbench.open(independent(12), { view: 'typology' });
  await expect(workbench.view).toContainText('4,096 languages from');
  await expect(workbench.view.getByRole('table', { name: 'Languages' })).toHaveAttribute(
    'aria-rowcount',
    '4097',
  );
});
