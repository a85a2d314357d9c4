// The words of the language, by where they stand, each with a line of help.

export interface Keyword {
  word: string;
  /** How it is written. */
  usage: string;
  help: string;
}

/** Each row is a usage, whose first word is the keyword, and its help. */
const keywords = (rows: [usage: string, help: string][]): Keyword[] =>
  rows.map(([usage, help]) => ({ word: usage.split(' ')[0], usage, help }));

export const STATEMENTS = keywords([
  ['constraint NAME = BODY', 'Defines a constraint. A comment on the line above describes it.'],
  ['input FORM -> OUTPUT', 'An input to evaluate, with its attested output if you know it.'],
  ['rank A >> B, C', 'Ranks the constraints: >> dominates, a comma leaves unranked, + pools.'],
  [
    'level NAME = RANKING',
    'In place of rank: one of several grammars, each of which takes the winners of the last.',
  ],
  ['theory NAME', 'Says how the winners are chosen: ot, harmonic, maxent, noisy or stochastic.'],
  ['weights A 2, B 1.5', 'Gives the constraints their weights, parted by commas or lines.'],
  ['prior mean 0 sd 10', 'Says where a MaxEnt fit expects the weights to lie.'],
  ['always A >> B', 'Fixes a ranking a priori, for finding a ranking and for the typology.'],
  ['class NAME = SYMBOLS', 'Names a set of symbols.'],
  ['gen', 'Says, in the indented lines below, what candidates an input has.'],
  ['segments SYMBOLS', 'Declares segments. IPA symbols bring their features with them.'],
  ['marks SYMBOLS', 'Declares brackets, boundaries and stress marks.'],
  ['morphemes', 'Names morphemes, one on each indented line, as in PL = z or NOM = i | ka.'],
  ['hidden MARKS', 'Lets attested forms and try rows leave out these marks, all together.'],
  ['node NAME = FEATURES', 'Names a set of features, which a variable binds and vary frees all at once.'],
  ['features NAMES', 'Starts your own feature table, with one indented row for each segment.'],
  ['let NAME = PATTERN', 'Names a pattern.'],
  ['inputs PATTERN', 'Says which inputs are possible, for parsing an output.'],
  ['grammar', 'Starts a grammar, with its rules indented below.'],
  ['title "TEXT"', 'Names the analysis.'],
  ['notes', 'Starts indented notes for readers, in Markdown.'],
  ['ot 1', 'The version of the language.'],
]);

export const GEN_KINDS = keywords([
  ['positions', 'Candidates are trees whose positions hold the segments (Tesar 1996).'],
  ['score', 'Candidates are gestural scores (Eisner 1997).'],
  ['vocabulary', 'Candidates are strings of vocabulary items (Trommer 1999).'],
  ['listed', 'You list the candidates and their violations.'],
]);

export const THEORY_NAMES = keywords([
  ['ot', 'Optimality Theory: the ranking decides.'],
  ['harmonic', 'Harmonic Grammar: the least weighted sum of violations wins.'],
  ['maxent', 'Maximum Entropy: a candidate’s probability grows with its harmony.'],
  ['noisy', 'Noisy Harmonic Grammar: noise is added to the weights at each evaluation.'],
  ['stochastic', 'Stochastic OT: the weights are ranking values, which are ranked after adding noise.'],
]);

const PRIOR = keywords([
  ['mean NUMBER', 'The weight that a fit expects before it sees the data.'],
  ['sd NUMBER', 'How far from the mean a fit expects the weight to lie, as a standard deviation.'],
]);

const REDUPLICATE = keywords([['reduplicate', 'Lets RED in an input copy its base.']]);

/** By the word after `gen`. */
export const GEN_LINES: ReadonlyMap<string, Keyword[]> = new Map(
  Object.entries({
    '': [
      ...keywords([
        ['delete SYMBOLS', 'Lets these be deleted.'],
        ['insert SYMBOLS', 'Lets these be inserted anywhere, without limit.'],
        ['change SYMBOLS to SYMBOLS', 'Lets any of the first turn into any of the second.'],
        ['vary FEATURES', 'Lets a segment change in these features.'],
        ['syllables PATTERN', 'Parts the output into syllables, each like this. Alone, it means C* V C*.'],
        ['feet', 'Lets one or two syllables form a foot, with a stress. One stress is the main one.'],
        ['heavy PATTERN', 'Says which syllables are heavy, in place of those with a coda or a long nucleus.'],
        ['swap SYMBOLS with SYMBOLS', 'Lets two neighbours, one from each list, change places.'],
        ['fuse SYMBOLS with SYMBOLS', 'Lets two neighbours, in this order, come out as one segment.'],
        ['split SYMBOLS', 'Lets each of these come out twice.'],
        ['shape PATTERN', 'Keeps only the candidates that match from end to end.'],
        ['map PATTERN', 'Gives the candidates outright, as strings of input:output pairs.'],
        ['serial', 'Makes one change at a time, until the form stays as it is (Harmonic Serialism).'],
        ['step PATTERN', 'With serial, lets one step rewrite a stretch, given as input:output pairs.'],
      ]),
      ...REDUPLICATE,
    ],
    positions: keywords([['position NAME = SEGMENT', 'A position, and how it sounds when unfilled.']]),
    vocabulary: keywords([
      ['item FORM [FEATURES]', 'A prefix (g-), suffix (-t) or stem.'],
      ['insert [FEATURES]', 'Allows these items even where the input does not call for them.'],
    ]),
    score: [
      ...keywords([
        ['tiers NAMES', 'Names the tiers. The input’s version of x is written _x.'],
        ['spell SEGMENT = TIERS', 'Declares a segment by its tiers, head first.'],
        ['brackets TIER ( )', 'Shows the edges of a tier in the output.'],
        ['exclusive TIERS', 'The surface is always in one of these, and never in two.'],
        ['whole TIERS', 'Keeps other edges out of these tiers’ constituents.'],
        ['insert', 'Allows time that the input lacks (INS).'],
        ['delete', 'Allows time that the surface lacks (DEL).'],
      ]),
      ...REDUPLICATE,
    ],
  }),
);

export const BODIES = keywords([
  ['ban X / LEFT _ RIGHT', 'A violation for each X. The context is optional.'],
  ['require X / LEFT _ RIGHT', 'A violation for each X that is not in this context.'],
  ['match PATTERN', 'One violation unless the whole candidate matches.'],
  ['weigh PATTERN', 'A violation for each ! on the cheapest way through the pattern.'],
  ['align X left counting SYMBOLS', 'A violation for each of these symbols between an X and the edge.'],
]);

export const PRIORITY = keywords([
  ['priority', 'A violation for each allomorph listed before the one taken.'],
]);

export const CONJUNCTION = keywords([
  ['& NAME', 'Local conjunction: a violation for each domain that holds a violation of both.'],
  ['per DOMAIN', 'The domain of a conjunction: segment (the default), syllable, morpheme or word.'],
]);

export const DOMAINS = keywords([
  ['segment', 'Both violations lie at one pair.'],
  ['syllable', 'Both violations lie in one syllable.'],
  ['morpheme', 'Both violations lie in one morpheme.'],
  ['word', 'Both violations lie anywhere in the word.'],
]);

export const AFTER_IN = keywords([
  ['input', 'Reads the contexts in the input, where deleted segments are seen and inserted ones are not.'],
  ['BR', 'Looks at the pairs of base and reduplicant.'],
  ['RED', 'Looks only at the reduplicant.'],
  ['BASE', 'Looks only at the base.'],
]);

const WITH = keywords([['with SYMBOLS', 'Starts the list for the other of the two neighbours.']]);

/** By the statement or line of Gen in which alone each is a keyword. */
export const WITHIN: ReadonlyMap<string, Keyword[]> = new Map(
  Object.entries({
    theory: keywords([['noise NUMBER', 'The standard deviation of the noise.']]),
    prior: PRIOR,
    swap: WITH,
    fuse: WITH,
    feet: keywords([['plain', 'Gives every foot the same stress, and lets a word have none.']]),
    hidden: keywords([['none', 'Attested forms and try rows must show every mark.']]),
    morphemes: keywords([['movable', 'Lets this morpheme stand anywhere among the segments of the others.']]),
  }),
);

export const VOCABULARY_BODIES = keywords([
  ['block [FEATURES]', 'A violation for each such item beyond the first.'],
  ['parse ATTRIBUTES', 'A violation for each part of the input where no item expresses these.'],
  ['place [FEATURES] right of [FEATURES]', 'A violation for each item on the wrong side.'],
  ['minimum [FEATURES]', 'One violation if the word has no such item.'],
  ['fill [FEATURES]', 'A violation for each such item that the input does not call for.'],
]);

export const CLAUSES = keywords([
  ['on SYMBOLS', 'Looks only at these symbols, as on a tier.'],
  ['at most NUMBER', 'Stops counting violations at this number.'],
  ['left-to-right', 'A violation further left is worse than any number further right.'],
  ['right-to-left', 'A violation further right is worse than any number further left.'],
  ['in LABEL', 'Counts only matches with this label, as in Root. Also: in input, in BR, in RED, in BASE.'],
]);

export const ANY = keywords([['any', 'Every segment and mark.']]);
export const TRY = keywords([['try OUTPUT', 'Adds this candidate to the tableau.']]);

export const hasWord = (list: readonly Keyword[], word: string): boolean =>
  list.some((keyword) => keyword.word === word);
