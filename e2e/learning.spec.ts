import { readdirSync } from 'node:fs';
import { SYLLABLES } from './analyses';
import { expect, test } from './workbench';

const countOf = (folder: string, ending: string) =>
  readdirSync(folder).filter((name) => name.endsWith(ending)).length;

test('a first visit loads one example, and nothing of the manual', async ({ workbench, page }) => {
  const scripts: Promise<string>[] = [];
  page.on(
    'response',
    (response) => response.url().endsWith('.js') && scripts.push(response.text().catch(() => '')),
  );
  await workbench.open();
  await workbench.expectWinners('ʔap.ka');
  const loaded = (await Promise.all(scripts)).join();
  const phrases = ['Syllables by insertion', 'Final devoicing in Dutch', 'Hale (1973)'];
  expect(phrases.map((phrase) => loaded.includes(phrase))).toEqual([true, false, false]);
});

test('every example has a picture of its own winner, within its card', async ({ workbench }) => {
  test.slow();
  await workbench.open();
  await workbench.command('Examples');
  const cards = workbench.dialog.getByRole('listitem');
  await expect(cards).toHaveCount(countOf('src/examples', '.ot'));
  for (const card of await cards.all()) {
    await card.scrollIntoViewIfNeeded();
    const picture = card.getByRole('img', { name: / gives / });
    await expect(picture).toContainText(/\S/, { timeout: 60_000 });
    await expect
      .poll(async () => (await card.boundingBox()).width - (await picture.boundingBox()).width)
      .toBeGreaterThan(0);
  }
  await expect(cards.first().getByRole('img')).toHaveAccessibleName('/apka/ gives ʔap.ka');
  await expect(cards.first().getByRole('button')).toHaveAccessibleDescription(/needs an onset/);
});

test('an example opens at the view that it is about', async ({ workbench, page }) => {
  await workbench.open();
  await workbench.expectWinners('ʔap.ka');
  for (const [title, view] of [
    ['A typology of CV', 'Typology'],
    ['Malay', 'Correspondence'],
    ['Syllables by insertion', 'Winnowing'],
  ]) {
    await workbench.openExample(title);
    await expect(page.getByRole('tab', { selected: true })).toHaveText(view);
  }
});

test('the tutorial goes from an empty file to a working analysis, beside existing work', async ({
  workbench,
  page,
}) => {
  await workbench.open(SYLLABLES);
  await workbench.command('Examples');
  await workbench.button(/Take the tutorial/).click();
  await workbench.button('Start with an empty analysis').click();
  const tutorial = page.getByRole('article', { name: 'Tutorial' });
  await expect(tutorial.getByRole('heading', { name: 'Sounds and an input' })).toBeFocused();
  await workbench.append(await tutorial.locator('pre').textContent());
  await workbench.expectWinners('hopuk');

  for (let step = 1; step < 4; step++) await workbench.button('Next').click();
  await expect(tutorial.locator('ins')).toHaveText([/syllables C/, /^rank/]);
  await workbench.button('Open this step as a new analysis').click();
  await workbench.expectWinners('ho.pu', 'ho.pu.ki');
  await workbench.expectSaved();
  await page.reload();
  await expect(workbench.help).toContainText('Step 4 of 6');
  await workbench.drag('Max', 'below', 'Dep');
  await workbench.expectWinners('ho.pu');

  for (let step = 4; step < 6; step++) await workbench.button('Next').click();
  await tutorial.getByRole('link', { name: 'The language' }).click();
  await expect(page.getByRole('article', { name: 'The language' })).toBeVisible();
  await workbench.button('Back').click();
  await workbench.button('Finish').click();
  await expect(page.getByRole('article')).toHaveAccessibleName('Starting an analysis');
  const analyses = await workbench.showAnalyses();
  await expect(analyses).toHaveCount(3);
  await analyses.last().getByRole('button').first().click();
  await workbench.expectWinners('(ʔap)(ka)');
  expect(await workbench.text()).toBe(SYLLABLES);
});

test('Help has the whole manual, with links, search and examples that open', async ({ workbench, page }) => {
  await workbench.open(SYLLABLES);
  await workbench.command('Help');
  const article = workbench.help.getByRole('article');
  await expect(article).toHaveAccessibleName('Tutorial');
  await workbench.append('input ip');
  await workbench.expectWinners('(ʔip)');
  await expect(article).toBeInViewport();
  for (const [query, section] of [
    ['root', 'Morphemes › Roots and affixes'],
    ['morpheme boundary', 'Morphemes'],
    ['stress', 'Syllables, feet and stress'],
    ['trochee', 'Standard constraints › Feet and stress'],
  ]) {
    await page.getByRole('searchbox').fill(query);
    await expect(workbench.help.locator('li .form').first()).toHaveText(section);
  }
  await page.keyboard.press('Enter');
  await expect(article.getByRole('row', { name: /^Trochee/ })).toBeInViewport();

  const pages = workbench.help.getByLabel('Page');
  await expect(pages.getByRole('option')).toHaveCount(countOf('docs', '.md'));
  await pages.selectOption('The language');
  const contents = page.getByRole('navigation', { name: 'Contents' });
  await contents.getByRole('button', { name: 'Ranking', exact: true }).click();
  await expect(article.getByRole('heading', { name: 'Ranking', exact: true })).toBeInViewport();

  await article.getByRole('link', { name: 'built-in features' }).click();
  await expect(article.getByRole('heading', { name: 'Built-in features' })).toBeFocused();
  await workbench.button('Back').click();
  await expect(article).toHaveAccessibleName('The language');

  await page.getByRole('searchbox').fill('zzzz');
  await expect(workbench.help).toContainText('No section has');
  await page.getByRole('searchbox').fill('pattern sees');
  await page.getByRole('list', { name: 'Sections found' }).getByRole('button').first().click();
  const heading = article.getByRole('heading', { name: 'What a pattern sees' });
  await expect(heading).toBeInViewport();
  await expect(article.getByRole('cell', { name: 'P | Q', exact: true })).toBeAttached();
  await heading.locator('..').getByRole('button', { name: 'Open this example' }).click();
  await workbench.expectWinners('pukuto');
  await page.keyboard.press('Escape');
  await expect(workbench.button('Help')).toBeFocused();
  await page.reload();
  await workbench.command('Help');
  await expect(heading).toBeInViewport();
  await expect(await workbench.showAnalyses()).toHaveCount(2);
});

for (const width of [1440, 390]) {
  test(`a constraint from the palette is ranked in one step, at ${width} pixels`, async ({
    workbench,
    page,
  }) => {
    await page.setViewportSize({ width, height: 800 });
    await workbench.open(SYLLABLES);
    await workbench.button('Add a constraint').click();
    const row = (name: string) =>
      workbench.offers.getByRole('listitem').filter({ has: page.getByText(name, { exact: true }) });
    await expect(row('Onset')).toContainText('In the text');
    await expect(row('Ident')).toContainText('Also adds change Segment to Segment');
    await expect(row('Ident(F)')).toContainText('Gen changes no feature');
    await expect(row('Ident(F)').getByRole('button')).toHaveCount(0);
    await page.getByRole('searchbox').fill('vowel is inserted');
    await expect(workbench.offers.getByRole('listitem')).toHaveCount(1);
    await workbench.button('Add Dep-V').click();
    await workbench.expectRanking('Onset >> Max >> Dep >> NoCoda >> Dep-V');
    await expect(workbench.button('Dep-V is in the text')).toBeFocused();
    expect(await workbench.text()).toBe(SYLLABLES.replace('>> NoCoda', '>> NoCoda >> Dep-V'));
    await page.keyboard.press('ControlOrMeta+z');
    await workbench.expectRanking('Onset >> Max >> Dep >> NoCoda');
    expect(await workbench.text()).toBe(SYLLABLES);
  });
}

test('a constraint from the palette brings the line of Gen that it needs', async ({ workbench }) => {
  await workbench.open('gen\n  vary voice\n\nrank Ident(voice)\n\ninput badbad\n');
  await workbench.button('Add a constraint').click();
  await workbench.button('Add *VoicedCoda').click();
  await workbench.expectRanking('Ident(voice) >> *VoicedCoda');
  expect(await workbench.text()).toContain('gen\n  syllables\n  vary voice\n');
});

test('the palette stays open, works beside a mistake, and says when it has nothing to offer', async ({
  workbench,
}) => {
  await workbench.open('rank Max > Dep\n\ninput pata\n');
  await workbench.button('Add a constraint').click();
  await workbench.button('Add Onset').click();
  await workbench.button('Add NoCoda').click();
  expect(await workbench.text()).toBe(
    'gen\n  syllables\n\nrank Max > Dep >> Onset >> NoCoda\n\ninput pata\n',
  );
  await workbench.openExample('Nahuatl');
  await expect(workbench.offers).toContainText('strings of segments');
});

test('with 2,000 inputs, notes are set where they are seen and the cursor stays in sight', async ({
  workbench,
  page,
}) => {
  const inputs = Array.from(
    { length: 2000 },
    (_, index) => `input ${index.toString(2).replace(/./g, (bit) => 'ab'[bit])}`,
  );
  // The notes of these inputs are long enough to wrap.
  await workbench.open(
    `segments a b\ngen\n  change Segment to Segment\n${inputs.join('\n')}\ninput bbb -> bbb`,
  );
  await workbench.focusText();
  const line = page.locator('.view-line', { hasText: /->/ });
  await expect(workbench.status).toContainText('0 of 1', { timeout: 45_000 });
  await expect(line.locator('.input-note').first()).toContainText('✗');
  await expect(line).toBeInViewport();
  await page.keyboard.press('ControlOrMeta+Home');
  await expect(page.locator('.view-line', { hasText: /^input.a\s/ })).toContainText('☞');
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`the gallery, tutorial, Help and palette are accessible in the ${colorScheme} theme`, async ({
    workbench,
    page,
  }) => {
    test.slow();
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await workbench.open(SYLLABLES);
    await workbench.command('Examples');
    await expect(workbench.dialog.getByRole('img', { name: /^\/bɛd/ })).toBeVisible();
    await workbench.expectAccessible();
    await page.keyboard.press('Escape');

    await workbench.button('Add a constraint').click();
    await expect(workbench.button('Add Max-C')).toBeVisible();
    await workbench.expectAccessible();
    await page.keyboard.press('Escape');
    await expect(workbench.button('Add a constraint')).toBeFocused();

    await workbench.command('Help');
    await workbench.button('Next').click();
    await workbench.expectAccessible();
    await page.getByRole('searchbox').fill('rank');
    await workbench.expectAccessible();
    await workbench.help.getByLabel('Page').selectOption('Morphemes');
    await workbench.expectAccessible();

    await workbench.append('constraint Open = ban CV');
    await expect(page.locator('.squiggly-error')).toHaveCount(1);
    await page.keyboard.press('ControlOrMeta+.');
    await expect(page.locator('.action-widget').first()).toContainText('C V');
    await workbench.expectAccessible();
  });
}
