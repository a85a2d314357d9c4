// What may be typed at a place. Only the names of definitions are used, so those of an older text will do.
import type { Definition } from '../analysis';
import { findCharacters, shown } from '../ipa/names';
import { BUILT_IN_LABELS } from '../labels';
import { standardNamed, takesArgument } from '../standard/names';
import { STANDARD } from '../standard/table';
import { highlightLineAt, kindOfGen, type Line } from './highlight';
import * as words from './keywords';
import { isSymbolKind, spell } from './spelling';

export interface Suggestion {
  label: string;
  insert: string;
  /** A few words to stand beside the label. */
  note: string;
  help: string;
}

export interface Completion {
  /** What is typed already, just before the cursor, which a suggestion replaces. */
  typed: string;
  suggestions: Suggestion[];
}

const WORD = /[^\s()[\]{}<>|&~*+?:/_,#!$"“”=]*$/u;

const BODY_START = /^constraint\s+(["“].*["”]|\S+)\s+=\s*\S*$/;

const fromKeywords = (keywords: readonly words.Keyword[]): Suggestion[] =>
  keywords.map(({ word, usage, help }) => {
    const label = word === 'at' ? 'at most' : word;
    return { label, insert: label, note: usage.slice(label.length).trim(), help };
  });

const fromDefinitions = (definitions: readonly Definition[]): Suggestion[] =>
  definitions.map(({ name, kind, detail }) => ({
    label: name,
    insert: spell(name, kind),
    note: isSymbolKind(kind) ? kind : detail.split('\n')[0] || kind,
    help: detail,
  }));

const ofKinds = (definitions: readonly Definition[], ...kinds: string[]): Suggestion[] =>
  fromDefinitions(definitions.filter(({ kind }) => kinds.includes(kind)));

const LABELS = [...BUILT_IN_LABELS].map(([label, { meaning }]): Suggestion => {
  return { label, insert: label, note: 'label', help: `Is on a pair ${meaning}.` };
});

const C_AND_V = fromDefinitions([
  { name: 'C', kind: 'class', detail: '[-syl]', uses: [] },
  { name: 'V', kind: 'class', detail: '[+syl]', uses: [] },
]);

/** Of two with one label, the first is kept. */
function offer(before: string, pattern: RegExp, suggestions: Suggestion[]): Completion {
  const typed = pattern.exec(before)?.[0] ?? '';
  const start = typed.normalize('NFC').toLowerCase();
  const seen = new Set<string>();
  const fitting = suggestions.filter(
    ({ label }) => label.toLowerCase().startsWith(start) && seen.size < seen.add(label).size,
  );
  // A finished word is left alone, so that Enter starts a new line.
  return { typed, suggestions: fitting.some(({ label }) => label === typed) ? [] : fitting };
}

/** One such as `Ident(F)` is typed as far as its bracket, and then offered with all that may stand there. */
function standardNames(typed: string, definitions: readonly Definition[]): Suggestion[] {
  return STANDARD.flatMap((one): Suggestion[] => {
    const { name, definition: note, description: help } = one;
    const stem = takesArgument(one) ? name.slice(0, -2) : name;
    if (stem === name || !typed.toLowerCase().startsWith(stem.toLowerCase()))
      return [{ label: name, insert: stem, note, help }];
    const fillers = name.endsWith('(F)')
      ? ofKinds(definitions, 'feature', 'node')
      : [...ofKinds(definitions, 'class', 'segment', 'morpheme'), ...C_AND_V, ...LABELS];
    return fillers.flatMap((filler) => {
      const label = `${stem}${filler.label})`;
      const instance = standardNamed(label);
      return instance ? { label, insert: label, note: instance.definition, help: instance.description } : [];
    });
  });
}

const NAME = /[^\s=>≫,]*$/;

/** The standard ones wait for a first letter, unless there are no others. */
function constraintNames(
  before: string,
  gen: string,
  definitions: readonly Definition[],
  first: Suggestion[] = [],
): Completion {
  const typed = NAME.exec(before)?.[0] ?? '';
  const own = [...first, ...ofKinds(definitions, 'constraint')];
  if (gen !== '' || (typed === '' && own.length > 0)) return offer(before, NAME, own);
  if (standardNamed(typed)) return { typed, suggestions: [] };
  return offer(before, NAME, [...own, ...standardNames(typed, definitions)]);
}

function characters(typed: string): Completion {
  const suggestions = findCharacters(typed.slice(1)).map(({ symbol, name, description }) => ({
    label: `${shown(symbol)}  \\${name}`,
    insert: symbol,
    note: description,
    help: '',
  }));
  return { typed, suggestions };
}

/** The keywords that can come next, where nothing else can. */
function expectedKeywords(
  before: string,
  { block }: Line,
  gen: string,
): readonly words.Keyword[] | undefined {
  if (/^\S*$/.test(before)) return words.STATEMENTS;
  if (/^gen\s+\S*$/.test(before)) return words.GEN_KINDS;
  if (block.statement === 'gen' && /^\s+\S*$/.test(before)) return words.GEN_LINES.get(block.variety);
  if (/^theory\s+\S*$/.test(before)) return words.THEORY_NAMES;
  if (/^(theory|prior)$/.test(block.statement))
    return /\s[a-z]+$/.test(before) ? words.WITHIN.get(block.statement) : [];
  if (block.statement === 'weights' && !/(^weights\s|^\s|,)\s*[^\s,]*$/.test(before))
    return /\d\s+[a-z]+$/.test(before) ? words.WITHIN.get('prior') : [];
  const [first] = before.trim().split(/\s/);
  if (block.statement === 'gen' && first === 'feet') return words.WITHIN.get(first);
  if (block.statement === 'morphemes')
    return /=\s*\S+\s+([^|]*\s)?mo\S*$/.test(before) ? words.WITHIN.get('morphemes') : [];
  if (block.variety === 'named' && /\sper\s+\S*$/.test(before)) return words.DOMAINS;
  if (block.statement === 'input') return /^\s+\S*$/.test(before) ? words.TRY : [];
  if (/^(ot|title|notes|segments|marks|features)$/.test(block.statement)) return [];
  if (
    /^(constraint|class|let|node)\s+(["“][^"”]*|\S*)$|^\s+(tiers\s.*|(item|position|spell)\s+\S*)$/.test(
      before,
    )
  ) {
    return [];
  }
  if (gen !== 'score' && gen !== '' && BODY_START.test(before)) {
    return gen === 'vocabulary' ? [...words.VOCABULARY_BODIES, ...words.BODIES] : words.BODIES;
  }
  return undefined;
}

/** The built-in labels and the file's own, where labels may stand. */
function labelsFor(
  before: string,
  { block }: Line,
  gen: string,
  definitions: readonly Definition[],
): Suggestion[] {
  const isAllowed = gen === '' && (/^(constraint|let)$/.test(block.statement) || /^\s+shape\s/.test(before));
  return isAllowed ? [...LABELS, ...ofKinds(definitions, 'morpheme', 'label')] : [];
}

function inPattern(
  before: string,
  { block }: Line,
  gen: string,
  definitions: readonly Definition[],
  labels: Suggestion[],
): Completion {
  const typed = WORD.exec(before)?.[0] ?? '';
  // A lone small letter is a segment, perhaps a new one, and not the start of `any` or `Segment`.
  if (/^\P{Lu}$/u.test(typed)) return { typed, suggestions: [] };
  const named = definitions.filter(
    ({ kind }) => !/^(constraint|feature|node|label|morpheme)$/.test(kind) && !isSymbolKind(kind),
  );
  const symbols = definitions.filter(({ kind }) => isSymbolKind(kind));
  const declaring = block.statement === 'class' && typed !== '';
  const clauses = block.statement === 'constraint' ? words.CLAUSES : [];
  const within = words.WITHIN.get(before.trim().split(/\s/)[0]) ?? [];
  const isScore = block.variety === 'score' || (gen === 'score' && block.variety === 'named');
  return offer(before, WORD, [
    ...fromDefinitions(declaring ? named : [...named, ...symbols]),
    ...(gen === '' ? C_AND_V : []),
    ...(/^\p{Ll}/u.test(typed) ? labels.filter(({ label }) => label.startsWith(typed)) : labels),
    ...fromKeywords(declaring || isScore ? [] : [...words.ANY, ...clauses, ...within]),
  ]);
}

export function complete(text: string, offset: number, definitions: readonly Definition[]): Completion {
  const line = highlightLineAt(text, offset);
  const before = text.slice(line.from, offset);
  const escape = /\\[a-zA-Z]*$/.exec(before);
  if (escape) return characters(escape[0]);

  const token = line.tokens.find(({ from, to }) => from < before.length && before.length <= to);
  if (token && ['comment', 'prose', 'string'].includes(token.colour)) return { typed: '', suggestions: [] };
  const gen = kindOfGen(text);
  const keywords = expectedKeywords(before, line, gen);
  if (keywords) return offer(before, /[^\s=]*$/, fromKeywords(keywords));
  const { statement, variety } = line.block;
  const isNamed = gen === '' && variety === 'named';
  if (/^(rank|always|weights)$/.test(statement) || (isNamed && /&\s+\S*$/.test(before)))
    return constraintNames(before, gen, definitions);
  if (gen === '' && BODY_START.test(before))
    return constraintNames(before, gen, definitions, fromKeywords([...words.BODIES, ...words.PRIORITY]));
  const labels = labelsFor(before, line, gen, definitions);
  if (gen !== 'score' && /\[[^\]]*$|^\s+vary\s|^node\s|=\s*parse\s/.test(before)) {
    const features = ofKinds(definitions, 'feature', ...(statement === 'node' ? [] : ['node']));
    return offer(before, /[^\s[+\-−±@αβγ=]*$/, [...features, ...labels]);
  }
  if (gen === '' && statement === 'constraint' && /\sin\s+\S*$/.test(before))
    return offer(before, WORD, [...fromKeywords(words.AFTER_IN), ...labels]);
  if (isNamed && /&\s+\S+\s+p\S*$/.test(before)) return offer(before, WORD, fromKeywords(words.CONJUNCTION));
  return inPattern(before, line, gen, definitions, labels);
}
