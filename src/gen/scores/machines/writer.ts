// Reading the output off a score. A writer is a scanner whose weights are not costs: each names what is written.
import { remember } from '../../../util/collections';
import { featuresOf, headsOf, HYPHEN, spell, UNSPELT, type System } from '../model';
import { closes, has, isOnAfter, maskOf, opens } from '../slices';
import type { Alphabet } from './alphabet';
import { REJECT, scanners, scanOf, type Reader, type Scan, type Scanner } from './scanner';

/** A symbol, or a head that has ended with the watched features that overlapped it. */
type Token = string | { head: number; features: number };

interface State {
  /** For each head, the features that have overlapped its open constituent. */
  overlaps: number[];
  /** Masks of tiers for the instant being read. */
  opening: number;
  closing: number;
  onAfter: number;
  hyphen: boolean;
}

const CLEAR = { opening: 0, closing: 0, onAfter: 0, hyphen: false };

export class Writer {
  readonly scan: Scan;
  /** By weight; 0 writes nothing. */
  private readonly writings: Token[][] = [[]];
  private readonly weights = new Map([['[]', 0]]);
  private readonly seesAll: boolean;

  /** @param watched the mask of the features that it looks at; with fewer than all, it tells fewer segments apart */
  constructor(
    private readonly system: System,
    alphabet: Alphabet,
    private readonly watched: number,
  ) {
    this.seesAll = system.segments.every(({ features }) => (features & ~watched) === 0);
    this.scan = scanOf(this.reader(), system.rows, alphabet);
  }

  symbols(weight: number): string[] {
    return this.writings[weight].map((token) =>
      typeof token === 'string' ? token : spell(this.system, token.head, token.features),
    );
  }

  /** Accepts the scores that, for all that this writer sees, have this output. */
  filter(output: readonly string[]): Scan {
    const scannerAt = scanners<[Scanner, number]>({
      key: ([writer, written]) => `${writer.id} ${written}`,
      step: ([writer, written], label) => {
        const move = writer.step(label);
        const tokens = move && this.writings[move.weight];
        if (!tokens?.every((token, index) => this.fits(token, output[written + index]))) return undefined;
        return move ? { to: [move.to, written + tokens.length], weight: 0 } : undefined;
      },
      finalWeight: ([writer, written]) => (written === output.length ? writer.finalWeight : REJECT),
    });
    return { start: scannerAt([this.scan.start, 0]), tiers: this.scan.tiers };
  }

  private fits(token: Token, symbol: string | undefined): boolean {
    if (typeof token === 'string') return token === symbol;
    if (symbol === UNSPELT)
      return !this.seesAll || spell(this.system, token.head, token.features) === UNSPELT;
    const segment = this.system.segments.find(({ name }) => name === symbol);
    return segment?.head === token.head && (segment.features & this.watched) === token.features;
  }

  private reader(): Reader<State> {
    const { rows, brackets } = this.system;
    const heads = headsOf(this.system);
    const features = heads.map((head) => featuresOf(this.system, head) & this.watched);
    const bracketed = maskOf(brackets.map(({ tier }) => tier));
    const ending = maskOf(heads) | bracketed;
    const spelling = features.reduce((mask, more) => mask | more, maskOf(heads));
    return {
      rows: [...rows.tiers.keys()].filter((tier) => has(ending | spelling, tier)),
      start: { overlaps: heads.map(() => 0), ...CLEAR },
      key: (state) => `${state.overlaps} ${state.opening} ${state.closing} ${state.onAfter} ${state.hyphen}`,
      open: (state, { hyphen }) => ({ ...state, hyphen }),
      read: (state, tier, symbol) => ({
        ...state,
        opening: state.opening | (opens(symbol) ? bracketed & (1 << tier) : 0),
        closing: state.closing | (closes(symbol) ? ending & (1 << tier) : 0),
        onAfter: state.onAfter | (isOnAfter(symbol) ? spelling & (1 << tier) : 0),
      }),
      close: ({ overlaps, opening, closing, onAfter, hyphen }) => {
        const tokens: Token[] = [
          ...heads.flatMap((head, index) =>
            has(closing, head) ? [{ head, features: overlaps[index] }] : [],
          ),
          ...brackets.flatMap(({ tier, close }) => (has(closing, tier) ? [close] : [])).reverse(),
          ...(hyphen ? [HYPHEN] : []),
          ...brackets.flatMap(({ tier, open }) => (has(opening, tier) ? [open] : [])),
        ];
        const next = heads.map(
          (head, index) =>
            (has(closing, head) ? 0 : overlaps[index]) | (has(onAfter, head) ? onAfter & features[index] : 0),
        );
        const weight = remember(this.weights, JSON.stringify(tokens), () => this.writings.push(tokens) - 1);
        return { to: { overlaps: next, ...CLEAR }, weight };
      },
      finalWeight: () => 0,
    };
  }
}
