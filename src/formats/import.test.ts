import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { ask } from '../engine/testing/ask';
import { formatOf } from './detect';
import { writeGrammar, writePairs } from './praat/write';
import { writeWorkbook } from './sheet/workbook';
import { writeCsv, writeOtsoft } from './sheet/write';
import { awkwardText, tableauxOf } from './testing/arbitraries';
import { importAll, opened } from './testing/files';

const fixture = (suffix: string) => readFileSync(new URL(`fixtures/awkward${suffix}`, import.meta.url));
const ignore = () => undefined;

/** Those that the writers do not warn that they change. */
const keptText = awkwardText.filter((text) => text !== '' && text === text.trim() && !/[\t\n]/.test(text));

const WRITERS = [
  ['otsoft', (data) => [writeOtsoft(data, ignore)]],
  ['csv', (data) => [writeCsv(data, ignore)]],
  ['xlsx', async (data) => [await writeWorkbook(data, ignore)]],
  ['praat', (data) => [writeGrammar(data, ignore), writePairs(data, ignore)]],
];

test.each(WRITERS)(
  'any tableaux come back from %s unchanged',
  async (_, write) => {
    const attested = tableauxOf(keptText).filter(({ tableaux }) =>
      tableaux[0].rows.some((row) => row.frequency),
    );
    await fc.assert(
      fc.asyncProperty(attested, async (data) => {
        const { constraints, tableaux } = await opened(...(await write(data)));
        expect({ constraints, tableaux }).toEqual({ constraints: data.constraints, tableaux: data.tableaux });
      }),
      { seed: 3, numRuns: 40 },
    );
  },
  30_000,
);

test.each(WRITERS)('names that mean something to JavaScript come back from %s', async (_, write) => {
  const names = ['__proto__', 'constructor', 'toString', '10', '2'];
  const rows = names.map((output, at) => ({ output, frequency: 2, marks: [at, 0, 1, 2, 3] }));
  const data = {
    constraints: names.map((name) => ({ name, description: '' })),
    always: [],
    tableaux: names.map((input) => ({ input, rows })),
  };
  expect(await opened(...(await write({ ...data, title: '' })))).toMatchObject(data);
});

test.each(
  [['.txt', '-apriori.txt'], ['.csv', '-apriori.txt'], ['.xlsx'], ['.OTGrammar', '.PairDistribution']].map(
    (all) => [all],
  ),
)('the frozen %j still opens', async (suffixes) => {
  const [found, wanted] = [await opened(...suffixes.map(fixture)), await opened(fixture('.ot'))];
  expect([found.tableaux, found.always]).toEqual([wanted.tableaux, wanted.always]);
});

const damage = fc.array(
  fc.tuple(fc.nat(), fc.nat(6), fc.oneof(awkwardText, fc.constantFrom('9e99', '-1', '\0', '99999999'))),
  { minLength: 1, maxLength: 4 },
);
const damaged = (text: string, edits: [number, number, string][]) =>
  edits.reduce(
    (all, [at, cut, insert]) => all.slice(0, at % text.length) + insert + all.slice((at % text.length) + cut),
    text,
  );
const inText = (suffix: string) => (edits) => damaged(fixture(suffix).toString(), edits);

test.each([
  ['sheet', (edits) => [inText('.txt')(edits)]],
  ['CSV', (edits) => [inText('.csv')(edits)]],
  ['a-priori table', (edits) => [fixture('.txt'), inText('-apriori.txt')(edits)]],
  ['grammar', (edits) => [inText('.OTGrammar')(edits)]],
  ['pair distribution', (edits) => [fixture('.OTGrammar'), inText('.PairDistribution')(edits)]],
  ['archive', (edits) => [Buffer.from(damaged(fixture('.xlsx').toString('latin1'), edits), 'latin1')]],
  [
    'worksheet',
    (edits) => {
      const [parts, path] = [unzipSync(fixture('.xlsx')), 'xl/worksheets/sheet1.xml'];
      return [zipSync({ ...parts, [path]: strToU8(damaged(strFromU8(parts[path]), edits)) })];
    },
  ],
])(
  'a damaged %s gives a sound analysis or a reason',
  async (_, files) => {
    await fc.assert(
      fc.asyncProperty(damage, async (edits) => {
        const { analyses, reports } = await importAll(...files(edits));
        if (analyses.length === 0) expect(reports.at(-1)?.severity).toBe('error');
        for (const { text } of analyses.filter((one) => one.text.startsWith('ot 1\n'))) {
          expect(formatOf(text)).toBe('analysis');
          expect(
            ask('describe', text, {}).diagnostics.filter(({ severity }) => severity === 'error'),
          ).toEqual([]);
        }
      }),
      { seed: 4, numRuns: 40 },
    );
  },
  30_000,
);
