import { expect, test } from 'vitest';
import { ask } from '../../engine/testing/ask';
import { importFiles } from '../import';

const SHEET = '\t\t\tNo coda\tMax\n\t\t\tNoCoda\tMax\npat\tpat\t3\t1\t\n\tpa\t7\t\t1\n';

async function open(priors, spread?) {
  const files = Object.entries({ sheet: SHEET, priors }).map(([name, text]) => ({
    name,
    bytes: Buffer.from(text),
  }));
  const { analyses, reports } = await importFiles(files, spread);
  return { weighting: ask('describe', analyses[0].text, {}).weighting, reports };
}

test('priors are matched by name, and a variance is halved', async () => {
  const { weighting } = await open('Constraint,Mu,Sigma\nMax,1,2\nNo coda,0.5,10\n');
  expect(weighting).toMatchObject({
    theory: 'maxent',
    weights: [
      { name: 'NoCoda', mean: 0.5, sd: 10 },
      { name: 'Max', mean: 1, sd: 2 },
    ],
  });
  expect((await open('Max\t1\t8\n', 'variance')).weighting.weights[1]).toMatchObject({ mean: 1, sd: 2 });
  expect((await open('Max\t1\t8\n', 'sd')).weighting.weights[1]).toMatchObject({ mean: 1, sd: 8 });
});

test('a file that does not tell its tool is asked about, and a wrong cell is named', async () => {
  expect(await open('Max\t1\t8\n')).toMatchObject({ weighting: undefined, reports: [{ asksSpread: true }] });
  expect((await open('Max\t1\t8\nDep\t0\t1\n', 'sd')).reports[0].message).toMatch(/^Cell A2: .*“Dep”/);
  expect((await open('Max\t1\t0\n', 'sd')).reports[0].message).toMatch(/^Cell C1: /);
});
