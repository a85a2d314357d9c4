// Writes random patterns, constraints and rankings.
import type { Dice } from './dice';

/** What the constraints of one analysis may name. */
export interface Vocabulary {
  segments: string[];
  labels: string[];
  marks: string[];
  standard: string[];
  /** For local conjunction. */
  domains: string[];
  comparisons: string[];
  /** Clauses such as `in input`, of which a constraint may have one. */
  scopes: string[];
}

const FEATURES = ['+voice', '-voice', '-son', '+syl', '-syl', '+nas'];
const VARIABLES = ['αvoice', '-αvoice', 'βplace', '-βplace'];

export class ConstraintWriter {
  constructor(
    private readonly dice: Dice,
    private readonly words: Vocabulary,
  ) {}

  private label(): string {
    return this.dice.pick(this.words.labels);
  }

  /** A label, or a bundle of them. */
  private labels(...features: string[]): string {
    const { dice } = this;
    if (features.length === 0 && !dice.oneIn(3)) return this.label();
    const signed = (label: string): string => dice.pick(['', '', '+', '-', '-']) + label;
    return `[${[...features, ...dice.subset(1, dice.pick([1, 1, 2]), this.words.labels).map(signed)].join(' ')}]`;
  }

  private side(features = [...FEATURES, ...VARIABLES]): string {
    const { dice } = this;
    return dice.pick([
      () => dice.pick(['C', 'V', 'Segment']),
      () => this.labels(),
      () => this.labels(),
      () => this.labels(dice.pick(features)),
      () => dice.pick([`[${dice.pick(features)}]`, dice.pick(this.words.segments)]),
    ])();
  }

  private list(): string {
    const sides = this.dice.some(1, this.dice.pick([1, 1, 2]), () => this.side(FEATURES));
    const marks = this.words.marks.length > 0 && this.dice.oneIn(5) ? [this.dice.pick(this.words.marks)] : [];
    return [...(sides.some((side) => side.includes('Fused')) ? ['V'] : sides), ...marks].join(' ');
  }

  private atom(): string {
    const { dice, words } = this;
    if (words.marks.length > 0 && dice.oneIn(6)) return dice.pick(words.marks);
    if (!dice.oneIn(3)) return this.side();
    const form = dice.pick(['X:', 'X:', ':X', 'X:X', 'X:0', '0:X', '(X & X)', '(X: - X)']);
    return `(${form.replace(/X/g, () => this.side())})`;
  }

  private filled(forms: string[]): string {
    return this.dice.pick(forms).replace(/X/g, () => this.atom());
  }

  /** A pattern that most candidates match, and some do not. */
  whole(): string {
    return this.filled(['~(~0? X X ~0?)', '~(X ~0?)', '~(~0? X)', '~0? X ~0?']).replaceAll('~0?', '(~0)?');
  }

  private context(): string {
    const left = this.filled(['', 'X', 'X', '#', 'X X*', '# X']);
    return `${left} _ ${this.filled(left ? ['', '', 'X', '#'] : ['X', 'X', '#', 'X* X', 'X #'])}`.trim();
  }

  private scope(): string {
    return this.dice.oneIn(2) ? ` in ${this.dice.pick(this.words.scopes)}` : '';
  }

  private tier(): string {
    return this.dice.oneIn(4) ? ` on ${this.list()}` : '';
  }

  private holding(): string {
    return this.dice.oneIn(4) ? ` in ${this.labels()}` : '';
  }

  /** A `ban` or `require` whose match does not end in `#`. */
  private local(): string {
    const { dice } = this;
    const target = this.filled(['X', 'X', 'X', 'X', 'X X', 'X X', 'X X+', 'X | X X', '# X']);
    const contexts = dice.some(0, dice.pick([1, 1, 2]), () => this.context()).join(', ');
    const kind = contexts && dice.oneIn(2) ? 'require' : 'ban';
    const body = contexts ? `${kind} ${target} / ${contexts}` : `${kind} ${target}`;
    const scope = this.scope();
    return body + this.tier() + this.holding() + (contexts || scope !== ' in input' ? scope : '');
  }

  private body(): string {
    const { dice } = this;
    const plain = (body: string): string => body + this.scope().replace(' in input', '');
    return dice.pick([
      () => this.local(),
      () => this.local(),
      () => this.local(),
      () => plain(`ban ${this.atom()} #${this.tier()}`),
      () => plain(`match ${this.whole()}${this.tier()}`),
      () => plain(`align ${this.atom()} ${dice.pick(['left', 'right'])} counting ${this.list()}`),
    ])();
  }

  /** The `constraint` lines and the `rank` line. */
  write(definitionOf: (name: string) => string): string[] {
    const { dice, words } = this;
    const bodies = new Map<string, string>();
    const declare = (body: string, comparison = dice.pick(words.comparisons)): string => {
      bodies.set(`K${bodies.size}`, `${body} ${comparison}`.trim());
      return `K${bodies.size - 1}`;
    };
    const bans = words.standard.filter((name) => definitionOf(name).startsWith('ban'));
    const conjunct = (): string => (dice.oneIn(2) ? declare(this.local(), '') : dice.pick(bans));
    dice.some(0, 3, () => declare(this.body()));
    if (dice.oneIn(3)) declare(dice.pick(words.standard) + this.scope().replace(' in input', ''));
    if (dice.oneIn(4)) declare(dice.pick(bans) + this.tier() + this.holding());
    if (words.domains.length > 0 && dice.oneIn(2)) {
      const first = conjunct();
      declare(
        `${first} & ${dice.oneIn(3) ? first : conjunct()}${dice.pick(['', ...words.domains.map((one) => ` per ${one}`)])}`,
      );
    }
    const standard = dice.subset(2, 5, words.standard);
    const counts = (name: string): boolean => !/(to-left|to-right|at most \d)$/.test(bodies.get(name) ?? '');
    const names = [...bodies.keys(), ...standard];
    const declarations = [...bodies].map(([name, body]) => `constraint ${name} = ${body}`);
    const bare = dice.oneIn(4) ? [`constraint ${standard[0]}`] : [];
    return [
      ...bare,
      ...declarations,
      `rank ${this.ranking(dice.subset(names.length - 1, names.length, names), counts)}`,
    ];
  }

  private ranking(order: string[], counts: (name: string) => boolean): string {
    let commas = 0;
    const sign = (at: number): string => {
      if (this.dice.oneIn(6) && counts(order[at - 1]) && counts(order[at])) return ' + ';
      return this.dice.oneIn(4) && ++commas < 4 ? ', ' : ' >> ';
    };
    return order.map((name, at) => (at > 0 ? sign(at) : '') + name).join('');
  }
}
