// `rank A >> B, C >> D + E`. A name may itself hold a comma or a plus, so names are read by longest match.
import { canPool, type Comparison, type Ranking } from './analysis';
import type { Document, Mistake, Word } from './document';
import { undefinedBan, unknownConstraint } from './mistakes/naming';
import * as mistake from './mistakes/ranking';
import { quote, QUOTED, unquote, writeName } from './quotes';
import type { Span } from './text';

interface Rankable {
  name: string;
  comparison: Comparison;
}

const SEPARATOR = /^(?:>>|≫|[,+])/;
const MISTAKEN_SIGN = /^(?:>+|<+|≪)/;
const QUOTED_NAME = new RegExp(`^${QUOTED}`);
const UNKNOWN_NAME = /^(?:\([^()\s]*\)|\[[^[\]\s]*\]|(?!>>)[^\s,≫])+/;
const AFTER_NAME = /[\s,+>≫]|$/g;

export function declarationOrder(constraints: readonly { name: string }[]): Ranking {
  return constraints.map(({ name }) => [[name]]);
}

export function writeRanking(ranking: Ranking): string {
  // Beside a name such as `A,` a bare `A` would be read as the start of it.
  const openings = new Set(
    ranking
      .flat(2)
      .flatMap((name) => [...name.matchAll(/,(?: |$)| \+| >>/g)].map(({ index }) => name.slice(0, index))),
  );
  const write = (name: string): string =>
    openings.has(name) && writeName(name) === name ? quote(name) : writeName(name);
  return ranking.map((stratum) => stratum.map((term) => term.map(write).join(' + ')).join(', ')).join(' >> ');
}

/** @param standard further names to offer in place of an unknown one */
export function readRanking(
  document: Document,
  span: Span,
  constraints: readonly Rankable[],
  standard: readonly string[] = [],
): Ranking {
  const declared = new Map(constraints.map((constraint) => [constraint.name, constraint]));
  const strata = readStrata(document, span, new Set(declared.keys()), (found) => document.error(found));
  const ranked = new Set<string>();
  const isRankable = (name: Word, term: Word[]): boolean => {
    const constraint = declared.get(name.text);
    if (!constraint) {
      if (document.overwhelmed) return false;
      const { from } = document.lines[document.lineAt(span.from)];
      const ban = standard.length > 0 && document.code.startsWith('rank', from) && undefinedBan(name, from);
      document.error(ban || unknownConstraint(name, [...declared.keys(), ...standard]));
      return false;
    }
    document.use('constraint', name.text, name);
    if (ranked.has(name.text)) {
      document.error(mistake.rankedTwice(name));
      return false;
    }
    if (term.length > 1 && !canPool(constraint.comparison)) {
      document.error(mistake.pooledButNotCounted(name, constraint.comparison.by));
    }
    ranked.add(name.text);
    return true;
  };
  const namesOf = (term: Word[]): string[] =>
    term.filter((name) => isRankable(name, term)).map(({ text }) => text);
  return strata
    .map((stratum) => stratum.map(namesOf).filter((term) => term.length > 0))
    .filter((stratum) => stratum.length > 0);
}

/** The names in a ranking that are not among these. It reports nothing. */
export function undeclaredNames(document: Document, span: Span, declared: readonly string[]): Word[] {
  const known = new Set(declared);
  const names = readStrata(document, span, known, () => undefined).flat(2);
  const terms = (name: Word): Word[] =>
    document.code[name.from] === '"' ? [name] : document.words(name, /(?:\([^()]*\)|\[[^[\]]*\]|[^+])+/g);
  return names.filter(({ text }) => !known.has(text)).flatMap(terms);
}

function readStrata(
  document: Document,
  span: Span,
  declared: ReadonlySet<string>,
  report: (found: Mistake) => void,
): Word[][][] {
  const declaredAt = declaredReader(declared);
  const strata: Word[][][] = [];
  let separator: Word | undefined;
  for (let rest = document.trim(span); rest.from < rest.to && !document.overwhelmed;) {
    const code = document.code.slice(rest.from, rest.to);
    const wantsName = separator !== undefined || strata.length === 0;
    const knownLength = declaredAt(code);
    const sign = wantsName && knownLength ? null : (SEPARATOR.exec(code) ?? MISTAKEN_SIGN.exec(code));
    const length = sign ? sign[0].length : knownLength || otherNameLength(code);
    const next = document.word({ from: rest.from, to: rest.from + length });
    if (sign) {
      if (!SEPARATOR.test(code)) report(mistake.wrongDominationSign(next));
      else if (wantsName) report(mistake.missingName(next));
      separator = next;
    } else {
      if (!wantsName)
        report(mistake.missingSeparator(next, document.trim({ from: span.from, to: next.from }).to));
      if (wantsName || knownLength || !/^[([]/.test(next.text))
        place(strata, { ...next, text: unquote(next.text) }, separator?.text);
      separator = undefined;
    }
    rest = document.trim({ from: next.to, to: rest.to });
  }
  if (separator && strata.length > 0) report(mistake.danglingSeparator(separator));
  return strata;
}

/** Gives the length of the name that opens some code, declared or not. */
export function nameReader(declared: ReadonlySet<string>): (code: string) => number {
  const declaredAt = declaredReader(declared);
  return (code) => declaredAt(code) || otherNameLength(code);
}

function declaredReader(declared: ReadonlySet<string>): (code: string) => number {
  const longest = [...declared].reduce((most, name) => Math.max(most, name.normalize('NFD').length), 0);
  return (code) => (code.startsWith('"') ? 0 : declaredLength(code.slice(0, longest + 1), declared));
}

/** The length of the longest declared name that opens the code and ends where a name can; 0 if there is none. */
function declaredLength(code: string, declared: ReadonlySet<string>): number {
  const ends = [...code.matchAll(AFTER_NAME)].map((match) => match.index);
  return ends.findLast((end) => declared.has(code.slice(0, end).normalize('NFC'))) ?? 0;
}

/** The length of the quoted or undeclared name that opens the code. */
function otherNameLength(code: string): number {
  return (QUOTED_NAME.exec(code) ?? UNKNOWN_NAME.exec(code))?.[0].length ?? 1;
}

function place(strata: Word[][][], name: Word, separator?: string): void {
  const stratum = strata.at(-1);
  if (stratum && separator === '+') stratum[stratum.length - 1].push(name);
  else if (stratum && separator === ',') stratum.push([name]);
  else strata.push([[name]]);
}
