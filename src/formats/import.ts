// Turns users' files, of any format, into the texts of analyses.
import { MAX_TEXT_LENGTH } from '../language/document';
import { cite } from '../language/mistakes/suggest';
import { OLD_OFFICE, startsWith, ZIP } from './bytes';
import { assumedWarning, checkSize, decodeText, UnreadableFile } from './decode';
import { delimiterOf, formatOf } from './detect';
import { writeOt } from './ot';
import { withPairs } from './praat/pairs';
import { readPraat } from './praat/read';
import { citeSome, Misread, type Place } from './reading';
import type { Remark, Tableaux } from './tableaux';
import { isAPriori, namesIn, readAPriori } from './sheet/apriori';
import type { Grid } from './sheet/grid';
import { isPriors, priorNames, UnknownSpread, withPriors, type Spread } from './sheet/priors';
import { readSheet } from './sheet/read';
import type { Worksheet } from './sheet/workbook';

export interface UserFile {
  name: string;
  bytes: Uint8Array;
}

/** Something to tell the user about a file. After an error, nothing of that file was opened. */
export interface Report {
  file: string;
  severity: 'error' | 'warning';
  message: string;
  place?: Place;
  /** Set if the file would open once `importFiles` is told what the third column of its priors holds. */
  asksSpread?: true;
}

export interface Imported {
  analyses: { name: string; text: string }[];
  reports: Report[];
}

/** A file that only adds to the tableaux of another. */
interface Companion {
  /** Why it cannot be opened alone. */
  alone: string;
  fits(data: Tableaux): boolean;
  join(data: Tableaux, spread?: Spread): Tableaux;
}

type Content = { text: string } | { data: Tableaux } | Companion;

/** Each file becomes an analysis, except that priors, an a-priori table or a pair distribution join the one they belong to. */
export async function importFiles(files: readonly UserFile[], spread?: Spread): Promise<Imported> {
  const reports: Report[] = [];
  const attempt = async <T>(file: string, work: (remark: Remark) => T | Promise<T>): Promise<T[]> => {
    try {
      return [await work((message) => reports.push({ file, severity: 'warning', message }))];
    } catch (error) {
      if (!(error instanceof UnreadableFile)) throw error;
      reports.push({
        file,
        severity: 'error',
        message: error.message,
        ...(error instanceof Misread && { place: error.place }),
        ...(error instanceof UnknownSpread && { asksSpread: true }),
      });
      return [];
    }
  };
  const read: (Content & { name: string })[] = [];
  for (const { name, bytes } of files)
    read.push(...(await attempt(name, async (remark) => ({ name, ...(await readContent(bytes, remark)) }))));

  const listings = read.filter((file) => 'data' in file);
  for (const companion of read.filter((file) => 'join' in file)) {
    await attempt(companion.name, () => joinToOwner(companion, listings, spread));
  }
  const analyses: Imported['analyses'] = [];
  for (const file of read) {
    if ('text' in file) analyses.push({ name: file.name, text: file.text });
    if ('data' in file)
      analyses.push(
        ...(await attempt(file.name, () => ({ name: file.name, text: textOf(file.name, file.data) }))),
      );
  }
  return { analyses, reports };
}

/** Of several listings that it fits, it joins the one whose name starts most like its own. */
function joinToOwner(
  companion: Companion & { name: string },
  listings: readonly { name: string; data: Tableaux }[],
  spread?: Spread,
): void {
  const likeness = ({ name }: { name: string }): number => sharedStart(name, companion.name);
  const fitting = listings.filter(({ data }) => listings.length === 1 || companion.fits(data));
  const [owner] = fitting.sort((a, b) => likeness(b) - likeness(a));
  if (!owner) throw new UnreadableFile(companion.alone);
  owner.data = companion.join(owner.data, spread);
}

function sharedStart(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

function textOf(name: string, data: Tableaux): string {
  const text = writeOt({
    ...data,
    title: data.title || name.replace(/^.*[/\\]/, '').replace(/(?<=.)\.\w+$/, ''),
  });
  if (text.length <= MAX_TEXT_LENGTH) return text;
  throw new UnreadableFile(
    `As an analysis, this file would pass the limit of ${MAX_TEXT_LENGTH.toLocaleString('en')} ` +
      'characters. Split it into smaller ones.',
  );
}

async function readContent(bytes: Uint8Array, remark: Remark): Promise<Content> {
  checkSize(bytes.length);
  if (startsWith(bytes, 'ooBinaryFile'))
    throw new UnreadableFile(
      'This is a binary Praat file. Open it in Praat, choose “Save as text file…”, and open that.',
    );
  if (startsWith(bytes, OLD_OFFICE))
    throw new UnreadableFile(
      'This is an older Excel or Word file, or one with a password. ' +
        'Save it as .xlsx without a password, or as plain text (UTF-8).',
    );
  if (startsWith(bytes, ZIP))
    return readWorksheets(await (await import('./sheet/workbook')).readWorkbook(bytes), remark);

  const { text, assumed } = decodeText(bytes);
  if (assumed) remark(assumedWarning(assumed));
  const format = formatOf(text);
  if (format === 'analysis') return { text };
  if (format === 'sheet') {
    const { readDelimited } = await import('./sheet/delimited');
    return readGrid(readDelimited(text, delimiterOf(text) ?? '\t', remark), remark);
  }
  const content = readPraat(text, remark);
  if ('data' in content) return content;
  const inputs = new Set(content.pairs.map(({ input }) => input));
  return {
    alone:
      'This is a Praat pair distribution, which holds only attested outputs. Open it together with its OTGrammar.',
    fits: ({ tableaux }) => tableaux.some(({ input }) => inputs.has(input)),
    join: (data) => withPairs(data, content.pairs, remark),
  };
}

function readGrid(grid: Grid, remark: Remark): { data: Tableaux } | Companion {
  const naming = (names: string[]) => (data: Tableaux) =>
    names.every((name) => data.constraints.some((one) => [one.name, one.description].includes(name)));
  if (isPriors(grid))
    return {
      alone:
        'This is a file of priors, which holds no tableaux. Open it together with the sheet that has its constraints.',
      fits: naming(priorNames(grid)),
      join: (data, spread) => withPriors(data, grid, spread, remark),
    };
  if (!isAPriori(grid)) return { data: readSheet(grid, remark) };
  return {
    alone:
      'This is a table of a-priori rankings, which holds no tableaux. ' +
      'Open it together with the sheet that has its constraints.',
    fits: naming(namesIn(grid)),
    join: (data) => ({ ...data, always: readAPriori(grid, data) }),
  };
}

/** The first worksheet that is not blank holds the tableaux. A later one may hold their a-priori rankings. */
function readWorksheets(sheets: readonly Worksheet[], remark: Remark): Content {
  const [first, ...others] = sheets.filter(({ isBlank }) => !isBlank);
  if (!first) throw new UnreadableFile('This workbook is empty.');
  const naming = <T>({ name }: Worksheet, read: () => T): T => {
    try {
      return read();
    } catch (error) {
      if (error instanceof UnreadableFile && others.length > 0)
        error.message = `Sheet ${cite(name)}. ${error.message}`;
      throw error;
    }
  };
  const content = naming(first, () => readGrid(first.grid(), remark));
  const table = others.find((sheet) => 'data' in content && holdsAPriori(sheet));
  const unread = others.filter((sheet) => sheet !== table).map(({ name }) => name);
  if (unread.length > 0)
    remark(
      `The sheet ${cite(first.name)} was read, but not ${citeSome(unread)}. ` +
        'To open another, move it to the front or paste its cells.',
    );
  if (!table || !('data' in content)) return content;
  return { data: { ...content.data, always: naming(table, () => readAPriori(table.grid(), content.data)) } };
}

function holdsAPriori(sheet: Worksheet): boolean {
  try {
    return isAPriori(sheet.grid());
  } catch (error) {
    if (error instanceof Misread) return false;
    throw error;
  }
}
