import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import writeXlsxFile from 'write-excel-file/universal';
import { formatOf } from '../detect';
import { brief, importAll, opened, refused } from '../testing/files';

const tabs = (text: string) => text.replaceAll('|', '\t');
const HEAD = '|||No coda|Max\n|||*Coda|Max\n';
const SHEET = tabs(`${HEAD}tát|tá|0.5||1\n|tát||1\na|a|1\n`);
const READ = ['tát: tá 0.5 0,1; tát 0 1,0', 'a: a 1 0,0'];
const A_PRIORI = tabs('|*Coda|Max\n*Coda||0\nMax\n');

test('the short name is the name, and the full one the description', async () => {
  expect(await opened(SHEET)).toMatchObject({
    constraints: [
      { name: '*Coda', description: 'No coda' },
      { name: 'Max', description: '' },
    ],
    said: '',
  });
});

test.each<[string, string | Uint8Array]>([
  ['commas', SHEET.replaceAll('\t', ',')],
  ['commas, spaces and quotes', SHEET.replace(/[^\t\n]+/g, '"$&"').replaceAll('\t', ', ')],
  ['semicolons and decimal commas', `sep=;\n${SHEET.replaceAll('\t', ';').replace('0.5', '0,5')}`],
  ['CRLF, blank lines and a BOM', `\uFEFF\r\n${SHEET.replaceAll('\n', '\t\t\r\n\r\n')}`],
  ['padding', SHEET.replaceAll('\t', ' \t ')],
  ['a margin', SHEET.replace(/^/gm, '\t')],
  ['UTF-16', Buffer.from(`\uFEFF${SHEET}`, 'utf16le')],
  ['a code page', Buffer.from(SHEET, 'latin1')],
  ['one header with labels', SHEET.replace(tabs(HEAD), tabs('input|output|n|*Coda|Max\n'))],
  ['two headers with labels', SHEET.replaceAll('\t\t\t', tabs('In|Out|Freq|'))],
  ['a name on two lines', SHEET.replace('No coda', '"No\ncoda"')],
  ['a title', `My data, 2024\n\n${SHEET}`],
  ['a centred title', `\t\t\tMy data\n${SHEET}`],
  ['stars and a fraction', tabs(`${HEAD}tát|tá|1/2|0|*\n|tát||*!\na|a|100%\n`)],
  ['repeated inputs', SHEET.replace('\n\ttát', '\ntát\ttát')],
  ['an end', `${SHEET}[end of tableaux]\nnotes\n`],
])('a sheet reads alike with %s', async (_, content) => {
  const data = await opened(content);
  expect(brief(data)).toEqual(READ);
  expect(data.constraints.map(({ name }) => name)).toEqual(['*Coda', 'Max']);
});

test('where inputs are repeated, a candidate that comes again starts a tableau', async () => {
  const data = await opened(tabs(`${HEAD}x|a|1\nx|b\nx|a\nx|b|1|-2\n`));
  expect(brief(data)).toEqual(['x: a 1 0,0; b 0 0,0', 'x: a 0 0,0; b 1 -2,0']);
});

test('a quotation mark for stress is part of the form', async () => {
  expect(brief(await opened(tabs(`${HEAD}"pa|"pa.ta|1|1\n|pa."ta|||1\n`)))).toEqual([
    '"pa: "pa.ta 1 1,0; pa."ta 0 0,1',
  ]);
});

test.each([
  [SHEET.replace(/^/gm, '\t'), 'the inputs were read from column B'],
  [`Title\n${SHEET}`, 'read as the title: “Title”'],
  [`${SHEET}[end of tableaux]\nmore`, 'Row 6 ends the tableaux'],
  [tabs('|||A|A\nx|a|1|1|2'), 'the later ones are now “A_2”'],
  [tabs('||Onset|Dep\nx|a|1|1'), 'Column C, headed “Onset”, was read as the frequencies'],
  [tabs(`${HEAD}x|'-s|1`), 'The apostrophe that starts'],
  [tabs(`${HEAD}x|a|1\nx|b\n|c`), 'each filled one starts a tableau'],
])('nothing is assumed in silence: %j', async (content, words) => {
  expect((await opened(content)).said).toContain(words);
});

test.each([
  [`${HEAD}x|a|1|one`, 'Cell D3: “one” is not a number of violations of “*Coda”'],
  [`${HEAD}\n\nx|a|1||0.5.1`, 'Cell E5: “0.5.1” is not a number'],
  [`${HEAD}x|a|1|1,000`, 'Cell D3'],
  [`${HEAD}x|a|1|||7`, 'Cell F3: No constraint is named above “7”'],
  [`${HEAD}x|a|**`, 'Cell C3: “**” is not a frequency. The columns'],
  [`${HEAD}x|a|1,500`, 'Cell C3: The frequency “1,500” can be read in two ways'],
  [`${HEAD}x|a|1.500\n|b|0,5`, 'Cell C3: The frequency “1.500” can be read in two ways'],
  [`${HEAD}x|a|1\nTotal||1`, 'Cell B4: This row has no candidate'],
  ['|||A\n|a|1|1', 'Cell A2: The first candidate needs its input'],
  ['x|a|1|0|1\n|b||1|0', 'Cell D1: The constraints’ names should come first'],
  [HEAD, 'has no candidates'],
  ['a|b\nc|d', 'No row of this sheet names the constraints'],
  [',,,A\nx,"a,1,1\n,b,,1', 'Cell B2: A quotation mark opens this cell'],
  [`||${'|C'.repeat(1001)}\nx|a`, 'more than 1,000 constraints'],
  [`||${'|C'.repeat(1000)}\nx${'|a\n'.repeat(2001)}`, 'more than 2,000,000 cells'],
])('mistake %#: $1', async (content, words) => {
  expect(await refused(tabs(content))).toContain(words);
});

test('an analysis is never taken for a sheet, nor a sheet for an analysis', () => {
  expect(formatOf('features a b\n\tp\t+\t-\n\tt\t-\t+\n')).toBe('analysis');
  expect(formatOf('constraint\tA\t= ban a\nrank A, B, C, D\n')).toBe('analysis');
  expect(formatOf(`,,,A\n${',b\n'.repeat(9)}`)).toBe('sheet');
  expect(formatOf('input,candidate,,A\ngen,gen,,\nrank,rank,,')).toBe('sheet');
  expect(formatOf(tabs('input|output||A\ngen|gen||\nclass a|x||'))).toBe('sheet');
});

describe('an a-priori table', () => {
  test('joins its sheet, whichever comes first', async () => {
    expect((await opened(A_PRIORI, SHEET)).always).toEqual([['*Coda', 'Max']]);
  });

  test('finds its sheet among several', async () => {
    const { analyses } = await importAll(tabs('|||A\nx|a|1'), SHEET, A_PRIORI);
    expect(analyses.map(({ text }) => text.includes('always'))).toEqual([false, true]);
  });

  test('may have a word in its corner', async () => {
    expect((await opened(SHEET, `Above${A_PRIORI}`)).always).toEqual([['*Coda', 'Max']]);
  });

  test('is not seen in tableaux whose inputs are named like their constraints', async () => {
    const sheet = tabs('Input|Output|Frequency|1|2\n1|a|1|1\n|b|||1\n2|a|1||1\n|b||2');
    expect(brief(await opened(sheet))).toEqual(['1: a 1 1,0; b 0 0,1', '2: a 1 0,1; b 0 2,0']);
  });

  test('is refused once it has more pairs than an analysis could hold', async () => {
    const names = Array.from({ length: 1000 }, (_, at) => `K${at}`);
    const rows = names.map((name, at) => name + '|'.repeat(at + 1) + '|1'.repeat(999 - at));
    const table = tabs([`|${names.join('|')}`, ...rows].join('\n'));
    expect(await refused(tabs(`|||${names.join('|')}\nx|a|1`), table)).toContain('more fixed rankings than');
  });

  test('says what is wrong with it', async () => {
    expect(await refused(A_PRIORI)).toContain('Open it together with the sheet');
    expect(await refused(SHEET, A_PRIORI.replace('\nMax', '\nMax\tx'))).toContain(
      'Cell B3: This ranks “Max” above',
    );
    expect(await refused(SHEET, A_PRIORI.replaceAll('Max', 'Dep'))).toContain(
      'Cell C1: The tableaux have no',
    );
  });
});

describe('a workbook', () => {
  const rows = (text: string) =>
    text.split('\n').map((line) => line.split('\t').map((cell) => Number(cell) || cell || null));
  const workbook = async (...sheets) => {
    const named = sheets.map((data, at) => ({ sheet: `S${at + 1}`, data }));
    return new Uint8Array(
      await (await writeXlsxFile(named, { dateFormat: 'd/m/yy' }).toBlob()).arrayBuffer(),
    );
  };
  const withCell = async (xml: string) => {
    const parts = unzipSync(await workbook(rows(SHEET)));
    const path = 'xl/worksheets/sheet1.xml';
    return zipSync({ ...parts, [path]: strToU8(strFromU8(parts[path]).replace('</sheetData>', `${xml}$&`)) });
  };

  test('has tableaux, perhaps a-priori rankings, and says what it passed over', async () => {
    const data = await opened(await workbook([[null]], rows(SHEET), [['notes']], rows(A_PRIORI)));
    expect(brief(data)).toEqual(READ);
    expect(data.always).toEqual([['*Coda', 'Max']]);
    expect(data.said).toContain('The sheet “S2” was read, but not “S3”');
  });

  test('names a cell that the spreadsheet has retyped', async () => {
    const dated = await workbook([...rows(SHEET), ['x', { value: new Date(0), format: 'd/m/yy' }]]);
    expect(await refused(dated)).toContain('Cell B7: The spreadsheet has turned this cell into a date');
    for (const cell of ['<c r="D9" t="e"><f>-s</f><v>#NAME?</v></c>', '<c r="D9"><f>1+1</f></c>']) {
      expect(await refused(await withCell(`<row r="9">${cell}</row>`))).toContain(
        'Cell D9: The spreadsheet took',
      );
    }
  });

  test('is refused past the limits, whatever its archive claims', async () => {
    expect(await refused(await withCell('<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>'))).toContain(
      'span more than',
    );
    const bomb = zipSync({ 'xl/workbook.xml': new Uint8Array(65 << 20) }, { level: 1 });
    new DataView(bomb.buffer).setUint32(22, 100, true);
    expect(await refused(bomb)).toContain('passes 64 MB');
  }, 30_000);

  test('is told from other archives, and from a damaged one', async () => {
    expect(await refused(zipSync({ 'word/document.xml': strToU8('<a/>') }))).toContain(
      'nor an Excel workbook',
    );
    expect(await refused((await workbook(rows(SHEET))).slice(0, 700))).toContain('damaged');
  });
});
