const GLUE = '\u00a0';
const OPENERS = '([<';
const CLOSERS = ')]>';
/** A quotation, an arrow or `>>`, none of which is a bracket, or else a bracket. */
const SIGNS = /"[^"]*"|->|>>|[()[\]<>]/g;
/** A line may start with one of these, but does not end with one. */
const LEADERS = /(?<=\s)(>>|->|[|/~]|per|counting) (?=\S)/g;

/** Every quotation, and every stretch from a bracket to its partner. */
function* groups(line: string): Generator<[from: number, to: number]> {
  const open: number[] = [];
  for (const { 0: sign, index } of line.matchAll(SIGNS)) {
    const innermost = open.at(-1);
    if (sign.startsWith('"')) yield [index, index + sign.length];
    else if (OPENERS.includes(sign)) open.push(index);
    else if (innermost !== undefined && sign === CLOSERS[OPENERS.indexOf(line[innermost])]) {
      open.pop();
      yield [innermost, index + 1];
    }
  }
}

/** The line, as long as it was, with the spaces at which it should not be wrapped made unbreakable. */
export function withPhrasesGlued(line: string, longest: number): string {
  let glued = line;
  for (const [from, to] of groups(line)) {
    if (to - from <= longest)
      glued = glued.slice(0, from) + glued.slice(from, to).replaceAll(' ', GLUE) + glued.slice(to);
  }
  return glued.replace(LEADERS, `$1${GLUE}`);
}
