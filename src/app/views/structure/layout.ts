// What the Structure view shows of one row of the tableau, and where. Each `x` counts columns, from the middle of the first.
import { DOT, FOOT_CLOSES, FOOT_OPENS, MAIN_STRESS } from '../../../language/prosodic-marks';
import type { MorphemeOfPiece, Piece } from '../../../theory/candidates';
import { inputSymbolsOf, type InputSymbol } from '../../../theory/correspondents';
import type { Column, TableauRow } from '../../../theory/results';
import { remember } from '../../../util/collections';

export const TIERS = ['word', 'foot', 'syllable', 'part', 'output'] as const;
export type Tier = (typeof TIERS)[number];

export interface Unit {
  tier: Tier;
  text: string;
  x: number;
  children: Unit[];
  /** The pieces that stand for it: a segment's own, a foot's brackets, a syllable's stress mark and the dot before it. */
  pieces: number[];
  /** Set on a stressed syllable, and on the foot with the main stress. */
  isHead?: boolean;
  /** Set on a σ of the output, which is a whole syllable and has no other above it. */
  isSyllable?: boolean;
  weight?: 'Heavy' | 'Light';
  change?: Piece['change'];
}

export interface Source extends InputSymbol {
  x: number;
  links: { to: Unit; change: Piece['change']; operation?: Piece['operation'] }[];
}

export interface Morpheme extends MorphemeOfPiece {
  sources: Source[];
}

/** The violations of one constraint that lie in one place. */
export interface Stars {
  /** Absent if they lie on nothing. */
  at?: Unit;
  x: number;
  count: number;
  isFatal: boolean;
  earners: Unit[];
}

export interface Layout {
  columns: number;
  /** Every unit, each before its children. */
  units: Unit[];
  sources: Source[];
  morphemes: Morpheme[];
  charges: { name: string; stars: Stars[] }[];
}

export function layoutOf({ pieces, cells }: TableauRow, columns: readonly Column[]): Layout {
  let width = 0;
  const xs = pieces.map(({ prosodic }) => (prosodic ? width : width++));
  const outputs = outputsOf(pieces, xs);
  const word = wordOf(pieces, outputs);
  const units = [...new Set([...(word ? descend(word) : []), ...outputs])];
  const unitOf = new Map(units.flatMap((unit) => unit.pieces.map((piece) => [piece, unit] as const)));
  const sources = sourcesOf(pieces, xs, unitOf);
  const charges = cells
    .map(({ violations, count, fatal }, column) => {
      const earners = violations.map(({ pieces }) => pieces.flatMap((piece) => unitOf.get(piece) ?? []));
      return { name: columns[column].name, stars: starsOf(earners, count, fatal, width) };
    })
    .filter(({ stars }) => stars.length > 0);
  const hasPlaceless = charges.some(({ stars }) => stars.some(({ at }) => !at));
  return { columns: width + Number(hasPlaceless), units, sources, morphemes: morphemesOf(sources), charges };
}

const middle = (xs: readonly number[]): number => (xs[0] + xs[xs.length - 1]) / 2;

function descend(unit: Unit): Unit[] {
  return [unit, ...unit.children.flatMap(descend)];
}

/** A fused segment stands once, between the columns of its two pieces. */
function outputsOf(pieces: readonly Piece[], xs: readonly number[]): Unit[] {
  return pieces.flatMap(({ text, change, prosodic, operation }, at): Unit[] => {
    if (prosodic || operation === 'fused') return [];
    const own = pieces.at(at + 1)?.operation === 'fused' ? [at, at + 1] : [at];
    const x = middle(own.map((piece) => xs[piece]));
    return [
      { tier: 'output', text: change === 'deleted' ? '∅' : text, x, children: [], pieces: own, change },
    ];
  });
}

function branch(tier: Tier, text: string, parent?: Unit): Unit {
  const unit: Unit = { tier, text, x: 0, children: [], pieces: [] };
  parent?.children.push(unit);
  return unit;
}

/** Undefined if no segment is in a syllable. */
function wordOf(pieces: readonly Piece[], outputs: readonly Unit[]): Unit | undefined {
  const outputAt = new Map(outputs.map((unit) => [unit.pieces[0], unit]));
  const word = branch('word', 'ω');
  let foot: Unit | undefined;
  let open: Unit | undefined;
  let dots: number[] = [];
  const syllable = (): Unit => (open ??= { ...branch('syllable', 'σ'), pieces: dots });
  pieces.forEach(({ text, prosodic, syllable: place }, at) => {
    const segment = outputAt.get(at);
    if (place && segment) {
      const own = syllable();
      if (own.children.length === 0) (foot ?? word).children.push(own);
      own.weight = place.weight;
      const last = own.children.at(-1);
      const part = place.part && (last?.text === place.part ? last : branch('part', place.part, own));
      (part ?? own).children.push(segment);
    } else if (!prosodic) return;
    else if (text === DOT) [open, dots] = [undefined, [at]];
    else if (text === FOOT_OPENS) (foot = branch('foot', 'Ft', word)).pieces.push(at);
    else if (text === FOOT_CLOSES) {
      foot?.pieces.push(at);
      foot = undefined;
    } else {
      Object.assign(syllable(), { text: `${text}σ`, isHead: true }).pieces.push(at);
      if (foot) foot.isHead = text === MAIN_STRESS;
    }
  });
  if (word.children.length === 0) return undefined;
  for (const unit of descend(word)) unit.children = unit.children.map(mergedWithSigma);
  for (const unit of descend(word).reverse()) if (unit.tier !== 'output') unit.x = xOver(unit);
  return word;
}

function mergedWithSigma(unit: Unit): Unit {
  const { tier, text, children, pieces, isHead, weight } = unit;
  const [only] = children;
  if (tier !== 'syllable' || children.length > 1 || only.text !== 'σ') return unit;
  return Object.assign(only, { text, isHead, weight, isSyllable: true, pieces: [...only.pieces, ...pieces] });
}

/** A syllable stands over its nucleus, and a foot over its stressed syllable. */
function xOver({ tier, children }: Unit): number {
  const head = children.find(({ text, isHead }) =>
    tier === 'foot' ? isHead : tier === 'syllable' && text === 'Nucleus',
  );
  return head?.x ?? middle(children.map(({ x }) => x));
}

/** The input takes the same columns in its own order, so that lines cross just where the order has changed. */
function sourcesOf(
  pieces: readonly Piece[],
  xs: readonly number[],
  unitOf: ReadonlyMap<number, Unit>,
): Source[] {
  const symbols = inputSymbolsOf(pieces);
  const places = symbols.map((symbol) => middle(symbol.pieces.map((at) => xs[at]))).sort((a, b) => a - b);
  return symbols.map((symbol, place) => ({
    ...symbol,
    x: places[place],
    links: symbol.pieces.flatMap((at) => {
      const [to, { change, operation }] = [unitOf.get(at), pieces[at]];
      return to ? { to, change, operation } : [];
    }),
  }));
}

function morphemesOf(sources: readonly Source[]): Morpheme[] {
  const morphemes: Morpheme[] = [];
  for (const source of sources) {
    const last = morphemes.at(-1);
    if (last && last.place === source.morpheme?.place) last.sources.push(source);
    else if (source.morpheme) morphemes.push({ ...source.morpheme, sources: [source] });
  }
  return morphemes;
}

/** A violation lies on the last unit that earns it. Those that lie on none go in the spare column. */
function starsOf(
  violations: readonly Unit[][],
  count: number,
  fatal: number | undefined,
  spare: number,
): Stars[] {
  const places = new Map<number, Stars>();
  const deciding = fatal === undefined ? undefined : Math.max(1, Math.min(fatal, count)) - 1;
  for (let index = 0; index < count; index++) {
    const earners = violations.at(index) ?? [];
    const at = earners.at(-1);
    const x = at?.x ?? spare;
    const stars = remember(places, x, () => ({ at, x, count: 0, isFatal: false, earners: [] }));
    stars.count++;
    stars.isFatal ||= index === deciding;
    stars.earners = [...new Set([...stars.earners, ...earners])];
  }
  return [...places.values()];
}
