import { expect, test } from './workbench';

const DEVOICING = `gen
  syllables C? V C*
  vary voice

rank *VoicedCoda >> Ident(voice) >> *VoicedObs

input bund
`;

test('a text that declares nothing is reranked, gains letters, and writes out its segments', async ({
  workbench,
  page,
}) => {
  const segments = page.getByRole('group', { name: 'Segments' });
  await workbench.open(DEVOICING);
  await expect(workbench.editor).toBeVisible();
  await workbench.expectWinners('bunt');
  await workbench.drag('*VoicedObs', 'above', 'Ident(voice)');
  await workbench.expectWinners('punt');
  await workbench.chooseForChip('*VoicedObs', 'Leave out');
  await workbench.expectWinners('bunt');
  await workbench.addInput('lag');
  await workbench.expectWinners('lak');
  await expect(segments).toContainText('a b d g l n u');
  await workbench.expectAccessible();
  await workbench.button('Write them out').click();
  await expect(segments).toBeHidden();
  await workbench.expectWinners('lak');
  expect(await workbench.text()).toMatch(/^segments a b d g l n u [^]*\nconstraint \*VoicedObs\n/);
});
