// The body of a constraint on scores: `a and b -> c or d`, or `a ⊥ b`.
import { Unreadable, type Document, type Word } from '../../../language/document';
import type { ConstraintStatement } from '../../../language/outline';
import type { Event, Implication, System } from '../model';
import type { Rows } from '../slices';
import * as mistake from './mistakes';

/** A constraint's state keeps a bit for each event. */
const MAX_EVENTS = 24;

const WORD = /->|→|⊥|⟂|_\|_|(?:(?!->|_\|_)[^\s→⊥⟂])+/g;
const ARROWS = ['->', '→'];
const JOINTS = { left: ['and', '⊥', '⟂', '_|_'], right: ['or'] };
const STRING_WORDS = 'ban require match weigh align on in at left-to-right right-to-left'.split(' ');

export function readImplication(
  document: Document,
  system: System,
  statement: ConstraintStatement,
): Implication {
  const { name, body } = statement;
  const words = body ? document.words(body, WORD) : [];
  if (!body || words.length === 0) throw new Unreadable(mistake.missingBody(name));
  const arrow = words.findIndex(({ text }) => ARROWS.includes(text));
  const left = readSide(document, system, arrow < 0 ? words : words.slice(0, arrow), 'left');
  const right = arrow < 0 ? [] : readSide(document, system, words.slice(arrow + 1), 'right');
  const events = [...left, ...right];
  if (events.length === 0) throw new Unreadable(mistake.missingEvent(body));
  if (events.length > MAX_EVENTS) throw new Unreadable(mistake.tooManyEvents(body, MAX_EVENTS));
  if (arrow >= 0 && right.length === 0) document.warn(mistake.nothingImplied(words[arrow]));
  return { name: name.text, left, right, shrunk: shrunkGap(system.rows, events) };
}

/** A constraint that names the tiers of just one level does not see the time that the level lacks. */
function shrunkGap(rows: Rows, events: readonly Event[]): number | undefined {
  const named = events.filter(({ row }) => row !== rows.RED && row !== rows.BASE);
  const levels = new Set(named.map(({ row }) => rows.levelOf(row)));
  if (levels.size > 1 || levels.has(undefined)) return undefined;
  return rows.gapOf([...levels][0] ?? 'surface');
}

function readSide(document: Document, system: System, words: Word[], side: 'left' | 'right'): Event[] {
  const isJoint = ({ text }: Word): boolean => [...ARROWS, ...JOINTS.left, ...JOINTS.right].includes(text);
  const events = words.flatMap((word, index) => {
    if (STRING_WORDS.includes(word.text) && !system.rows.names.includes(word.text))
      throw new Unreadable(mistake.stringBody(word));
    if (/^[[\]]$/.test(word.text)) throw new Unreadable(mistake.misplacedBracket(word, undefined));
    if (index % 2 === 0) {
      if (isJoint(word)) throw new Unreadable(mistake.missingEvent(word));
      return [readEvent(document, system, word)];
    }
    if (!isJoint(word)) throw new Unreadable(mistake.wrongJoint(word, side));
    if (!JOINTS[side].includes(word.text)) throw new Unreadable(mistake.wrongConnective(word, side));
    if (index === words.length - 1) throw new Unreadable(mistake.missingEvent(word));
    return [];
  });
  return [...new Map(events.map((event) => [`${event.row} ${event.at}`, event])).values()];
}

function readEvent(document: Document, { rows, reduplicates }: System, word: Word): Event {
  const { text, from, to } = word;
  const at = text.endsWith('[') ? 'start' : text.startsWith(']') ? 'end' : 'interior';
  const name = document.word({ from: from + (at === 'end' ? 1 : 0), to: to - (at === 'start' ? 1 : 0) });
  if (/[[\]]/.test(name.text)) {
    const turned = /^\[[^[\]]+$/.test(text) ? `${text.slice(1)}[` : undefined;
    const guess = turned ?? (/^[^[\]]+\]$/.test(text) ? `]${text.slice(0, -1)}` : undefined);
    throw new Unreadable(mistake.misplacedBracket(word, guess));
  }
  const row = rows.names.indexOf(name.text);
  if (row < 0) throw new Unreadable(mistake.unknownTier(name, rows.names, rows.tiers));
  if (!reduplicates && rows.needsRed(row)) throw new Unreadable(mistake.needsReduplicate(name));
  if (rows.levelOf(row)) {
    const tier = rows.tiers[rows.tierOf(row)];
    document.use('tier', tier, { from: name.from + name.text.length - tier.length, to: name.to });
  }
  return { row, at };
}
