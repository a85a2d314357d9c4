// The outputs of a set of scores. All that an output does not show is erased first, since one output may have
// exponentially many scores.
import { EPSILON, relabel, trim, type Automaton } from '../../automata/automaton';
import { Numbering } from '../../util/collections';
import { canonical } from '../../automata/minimize';
import { countStrings, isInfinite, listStrings, type Spelling } from '../../automata/strings';
import { EARLY, LATE, onTape, symbolIn, TwoTapes } from '../../automata/two-tapes';
import { joinSymbols } from '../../language/forms';
import { compareText } from '../../language/text';
import type { Form } from '../../theory/candidates';
import { mergeForms } from '../../theory/forms';
import { sideBySide } from './machines/folded-scanners';
import { product } from './machines/product';
import { REJECT, type Scanner } from './machines/scanner';
import type { Writer } from './machines/writer';
import type { ScoreAutomaton } from './score-automaton';

/** Packs what the two halves write at one step into one weight. */
const SECOND_WRITING = 2 ** 26;

/** Determinizing nearly always shrinks a folded automaton. It is given up after this many steps for each arc. */
const STEPS_AN_ARC = 30;

/** An automaton with a tape for each half of a folded score. An unfolded one writes only on the early tape. */
interface Writing {
  automaton: Automaton;
  symbols: string[];
}

function writingOf(set: ScoreAutomaton, writer: Writer): Writing {
  const scores = set.withTiers(writer.scan.tiers);
  const { rows, alphabet, budget } = scores.machinery;
  const fromSeam = (seam: Scanner): Scanner => {
    const weight = (first: number, second: number): number => first + second * SECOND_WRITING;
    const finalWeight = (first: Scanner): number => (first === seam ? 0 : REJECT);
    return sideBySide(writer.scan.start, seam, { weight, finalWeight }, rows, alphabet);
  };
  const starts = scores.isFolded ? scores.seams(writer.scan).map(fromSeam) : [writer.scan.start];
  const scanned = product(scores.automaton, starts, budget);
  const { automaton, oldArc } = trim(scanned);
  const symbols = new Numbering<string>();
  const written = (weight: number, tape: number): number[] =>
    writer.symbols(weight).map((symbol) => onTape(tape, symbols.of(symbol)));
  oldArc.forEach((old, arc) => {
    const weight = scanned.weight[old];
    automaton.label[arc] = EPSILON;
    if (weight === 0) return;
    const labels = [
      ...written(weight % SECOND_WRITING, EARLY),
      ...written(Math.floor(weight / SECOND_WRITING), LATE),
    ];
    spellOut(automaton, arc, labels);
  });
  return { automaton, symbols: symbols.keys };
}

/** Turns an arc into a path with these labels. */
function spellOut(automaton: Automaton, arc: number, [label, ...rest]: number[]): void {
  automaton.label[arc] = label;
  if (rest.length === 0) return;
  const end = automaton.target[arc];
  automaton.target[arc] = automaton.final.push(false) - 1;
  automaton.first.push(automaton.target.push(end));
  spellOut(automaton, automaton.target.length - 1, rest);
}

export class Outputs {
  private readonly automaton: Automaton;
  private readonly symbols: string[];

  constructor(private readonly scores: ScoreAutomaton) {
    ({ automaton: this.automaton, symbols: this.symbols } = writingOf(scores, scores.machinery.writer()));
  }

  /** Every head that ends writes something, so the features have no bearing on this. */
  static areInfinite(scores: ScoreAutomaton): boolean {
    return isInfinite(writingOf(scores, scores.machinery.writer(0)).automaton);
  }

  list(): Generator<Form> {
    return mergeForms([this.withRepeats()]);
  }

  private *withRepeats(): Generator<Form> {
    const spelling: Spelling = { nameOf: (symbol) => this.symbols[symbol], compare: compareText };
    for (const string of this.strings(spelling)) {
      const symbols = string.map(spelling.nameOf);
      yield { text: joinSymbols(symbols), symbols };
    }
  }

  private strings(spelling: Spelling): Iterable<number[]> {
    const { automaton } = this;
    const { budget } = this.scores.machinery;
    if (automaton.starts.length === 0) return [];
    if (!this.scores.isFolded) return listStrings(relabel(automaton, symbolIn), spelling, budget);
    const least = budget.attempt(STEPS_AN_ARC * automaton.label.length, () => canonical(automaton, budget));
    return new TwoTapes(least ?? automaton, spelling, budget).list();
  }

  /** They must not be infinite. */
  count(): bigint | 'infinite' {
    const { budget } = this.scores.machinery;
    if (!this.scores.isFolded) return countStrings(this.automaton, budget);
    let count = 0n;
    for (const forms = this.list(); !forms.next().done;) count++;
    return count;
  }
}
