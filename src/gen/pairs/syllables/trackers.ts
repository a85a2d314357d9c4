// The labels that a pair has from its syllable, each worked out by a small automaton that reads a well-formed word from
// the left. Where a label depends on what follows, it guesses, and just one of its paths comes to the end.

export const ROLES = ['other', 'consonant', 'vowel', 'fused', 'dot', 'opens', 'closes', 'stress'] as const;

/** All that the trackers need to know of a pair. */
export interface PairRole {
  role: (typeof ROLES)[number];
  /** Its class for the automaton of heavy syllables. */
  weight: number;
}

type Move = [next: number, labels: string[]];

export interface Tracker {
  labels: string[];
  starts: number[];
  /** Within a syllable. The labels count only on a segment. */
  moves(state: number, pair: PairRole): Move[];
  /** Whether a syllable can end here, and the word. */
  ends(state: number, isLast: boolean): boolean;
  /** The states in which the next syllable may start. */
  restarts(state: number): number[];
}

/** A deterministic test of one syllable, which starts in state 0. */
export interface Heaviness {
  next(state: number, pair: PairRole): number;
  accepts(state: number): boolean;
}

const [START, ONSET, AFTER_VOWEL, BETWEEN_VOWELS, CODA, VOWELLESS] = [0, 1, 2, 3, 4, 5];
const PEAK = ['Nucleus', 'Peak'];

const ON_CONSONANT: Move[][] = [
  [
    [ONSET, ['Onset']],
    [VOWELLESS, PEAK],
  ],
  [[ONSET, ['Onset']]],
  [
    [CODA, ['Coda']],
    [BETWEEN_VOWELS, ['Nucleus']],
  ],
  [[BETWEEN_VOWELS, ['Nucleus']]],
  [[CODA, ['Coda']]],
  [[VOWELLESS, ['Nucleus']]],
];

const POSITION: Tracker = {
  labels: ['Onset', 'Nucleus', 'Peak', 'Coda'],
  starts: [START],
  moves(state, { role }) {
    if (role === 'consonant') return ON_CONSONANT[state];
    if (role === 'vowel') return state >= CODA ? [] : [[AFTER_VOWEL, state <= ONSET ? PEAK : ['Nucleus']]];
    return [[state, [state === ONSET ? 'Onset' : state === CODA ? 'Coda' : 'Nucleus']]];
  },
  ends: (state) => state !== ONSET && state !== BETWEEN_VOWELS,
  restarts: () => [START],
};

/** One whose state is 1 where its label holds. */
function flag(
  label: string,
  changes: Partial<Tracker> & { next?(state: number, pair: PairRole): number },
): Tracker {
  const { next = (state: number) => state } = changes;
  return {
    labels: [label],
    starts: [0],
    moves: (state, pair) => [[next(state, pair), state === 1 ? [label] : []]],
    ends: () => true,
    restarts: () => [0],
    ...changes,
  };
}

const FLAGS = [
  flag('Initial', { starts: [1] }),
  flag('Final', {
    starts: [0, 1],
    ends: (state, isLast) => Boolean(state) === isLast,
    restarts: () => [0, 1],
  }),
  flag('Stressed', { next: (state, { role }) => (role === 'stress' ? 1 : state) }),
  flag('Footed', {
    next: (state, { role }) => (role === 'opens' ? 1 : role === 'closes' ? 0 : state),
    restarts: (state) => [state],
  }),
];

/** The state is that of the test, doubled, plus 1 if the syllable is guessed to be heavy. */
function weight({ next, accepts }: Heaviness): Tracker {
  return {
    labels: ['Heavy', 'Light'],
    starts: [0, 1],
    moves: (state, pair) => [[2 * next(state >> 1, pair) + (state & 1), [state & 1 ? 'Heavy' : 'Light']]],
    ends: (state) => accepts(state >> 1) === Boolean(state & 1),
    restarts: () => [0, 1],
  };
}

export function trackers(heaviness: Heaviness): Tracker[] {
  return [POSITION, ...FLAGS, weight(heaviness)];
}

/** All that a tracker can do on a pair, a dot among them. */
export function movesOn(tracker: Tracker, state: number, pair: PairRole): Move[] {
  if (pair.role === 'dot')
    return tracker.ends(state, false) ? tracker.restarts(state).map((next) => [next, []]) : [];
  const moves = tracker.moves(state, pair);
  return ['consonant', 'vowel', 'fused'].includes(pair.role) ? moves : moves.map(([next]) => [next, []]);
}

const [EMPTY_SYLLABLE, SHORT_CONSONANT, CONSONANTS, SHORT_VOWEL, HEAVY] = [0, 1, 2, 3, 4];

/** A coda, or a nucleus that is long or has several segments. A pair's `weight` is 1 if it is long. */
export const USUAL_HEAVINESS: Heaviness = {
  next(state, { role, weight: isLong }) {
    if (role !== 'consonant' && role !== 'vowel') return state;
    if (state >= SHORT_VOWEL) return HEAVY;
    if (role === 'vowel') return isLong ? HEAVY : SHORT_VOWEL;
    return state === EMPTY_SYLLABLE && !isLong ? SHORT_CONSONANT : CONSONANTS;
  },
  accepts: (state) => state === CONSONANTS || state === HEAVY,
};
