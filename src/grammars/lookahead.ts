// One label of lookahead. A set of labels is kept as a mask of bits, each shared by many labels, so a test can only err
// by letting an item through. The labels that may come next at a slot are those of the grammar's components taken
// alone (FIRST and FOLLOW). They are found by spreading masks until none grows, which each does at most 31 times.
import type { Automaton } from '../automata/automaton';
import { filled, remember } from '../util/collections';
import type { Terminal } from './mcfg';
import { CHILD, END, ENTRY, EXIT, type Slots } from './slots';

const LABEL_BITS = 28;
const LEAVING = 1 << LABEL_BITS;
/** The rest of the component may be empty. */
const EMPTY = 2 * LEAVING;
const ANYTHING = EMPTY - 1;

function bitOf(label: number): number {
  return 1 << (label % LABEL_BITS);
}

function maskOf(terminal: Terminal): number {
  if (terminal === ENTRY || terminal === EXIT) return LEAVING;
  return terminal.labels.reduce((mask, label) => mask | bitOf(label), 0);
}

/** What can be read from each state, and last from the state outside the automaton. */
export function stateMasks({ final, first, label }: Automaton): number[] {
  const masks = filled(final.length + 1, ANYTHING);
  for (let state = 0; state < final.length; state++) {
    masks[state] = final[state] ? LEAVING : 0;
    for (let arc = first[state]; arc < first[state + 1]; arc++) masks[state] |= bitOf(label[arc]);
  }
  return masks;
}

const known = new WeakMap<Slots, number[]>();

/** What can be read next from each slot. */
export function slotMasks(slots: Slots): number[] {
  return remember(known, slots, () => {
    const first = firstMasks(slots);
    const follow = followMasks(slots, first);
    return first.map((mask, slot) => (mask & EMPTY ? mask | follow[slots.owner[slot]] : mask));
  });
}

function firstMasks({ next, dot, owner, awaited, parts, terminals }: Slots): number[] {
  const ofTerminal = terminals.keys.map(maskOf);
  const ofPart = filled(parts, 0);
  const ofSlot = filled(next.length, 0);
  const awaiting = ofPart.map((): number[] => []);
  const pending: number[] = [];
  next.forEach((kind, slot) => (kind === CHILD ? awaiting[awaited[slot]] : pending).push(slot));
  const maskAt = (slot: number): number => {
    if (next[slot] !== CHILD) return next[slot] === END ? EMPTY : ofTerminal[next[slot]];
    const mask = ofPart[awaited[slot]];
    return mask & EMPTY ? (mask & ~EMPTY) | ofSlot[slot + 1] : mask;
  };
  for (let slot = pending.pop(); slot !== undefined; slot = pending.pop()) {
    const mask = maskAt(slot);
    if (mask === ofSlot[slot]) continue;
    ofSlot[slot] = mask;
    if (dot[slot] > 0) pending.push(slot - 1);
    else if (mask & ~ofPart[owner[slot]]) {
      ofPart[owner[slot]] |= mask;
      for (const other of awaiting[owner[slot]]) pending.push(other);
    }
  }
  return ofSlot;
}

function followMasks({ next, owner, awaited, parts }: Slots, first: readonly number[]): number[] {
  const follow = filled(parts, 0).with(-1, ANYTHING);
  const endings = follow.map((): number[] => []);
  next.forEach((kind, slot) => {
    if (kind !== CHILD) return;
    follow[awaited[slot]] |= first[slot + 1] & ~EMPTY;
    if (first[slot + 1] & EMPTY) endings[owner[slot]].push(awaited[slot]);
  });
  const changed = [...follow.keys()];
  for (const part of changed) {
    for (const last of endings[part]) {
      if (follow[part] & ~follow[last]) changed.push(last);
      follow[last] |= follow[part];
    }
  }
  return follow;
}
