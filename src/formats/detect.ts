// Tells the formats apart by content. It is kept apart from the readers, so that they load only when needed.

export type TextFormat = 'analysis' | 'praat' | 'sheet';
export type Delimiter = '\t' | ';' | ',';

/** Lines that only an analysis has. */
const STATEMENTS = [
  /^ot +\d+ *$|^ot\s+1\s*$/,
  /^gen\s+(?:listed|positions|score|vocabulary)\s*(?:\/\/.*)?$/,
  /^gen(?: +[a-z]+)? *(?:\/\/.*)?$/,
  /^(?:constraint|class|let)\s+\S+\s+=\s/,
  /^(?:title +["“]|(?:segments|features|marks|rank|input|constraint) +[^\s,;])[^\t,;]*$/,
];

/** One form, perhaps with its attested outputs, or a list of feature structures. */
const LISTED_WORD = /^(?:[^\s,;]+|["“/[].*["”/\]])(?:\s+(?:->|→|\/\/).*)?$/;

const LINES_SAMPLED = 200;

/** Whatever is nothing else is taken for an analysis, whose own messages then say what is wrong. */
export function formatOf(text: string): TextFormat {
  if (/^\s*(?:File type *= *)?"?ooTextFile|^(?!\/\/|title|notes).*ooTextFile/.test(text.slice(0, 200)))
    return 'praat';
  if (text.split('\n').some(isStatement)) return 'analysis';
  return delimiterOf(text) ? 'sheet' : 'analysis';
}

/** Whether a text is no other kind of file, and most of its lines are single inputs. */
export function isWordList(text: string): boolean {
  const lines = sampleOf(text).map((line) => line.trim());
  if (formatOf(lines.join('\n')) !== 'analysis' || text.split('\n').some(isStatement)) return false;
  const words = lines.filter((line) => LISTED_WORD.test(line) && !line.includes('://'));
  return words.length > lines.length / 2;
}

function isStatement(line: string): boolean {
  return STATEMENTS.some((statement) => statement.test(line));
}

function sampleOf(text: string): string[] {
  return text
    .split('\n')
    .filter((line) => line.trim() !== '' && !/^\s*\/\//.test(line))
    .slice(0, LINES_SAMPLED);
}

/** Undefined if the text is not laid out in cells. Commas come last, since names and decimals hold them too. */
export function delimiterOf(text: string): Delimiter | undefined {
  const lines = sampleOf(text);
  const count = (delimiter: string): number =>
    lines.filter(
      (line) => line.startsWith(delimiter) || line.split(delimiter, 3).length > (delimiter === '\t' ? 1 : 2),
    ).length;
  const counts = (['\t', ';', ','] as const).map((delimiter) => ({ delimiter, lines: count(delimiter) }));
  const most = Math.max(...counts.map((one) => one.lines));
  const chosen = counts.find(
    (one) => one.lines > 0 && one.lines >= most * (one.delimiter === '\t' ? 0.5 : 0.9),
  );
  return most * 4 >= lines.length ? chosen?.delimiter : undefined;
}
