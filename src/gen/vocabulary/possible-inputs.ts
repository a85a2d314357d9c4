// The `inputs` line: the automaton of possible inputs, whose labels are feature structures (Trommer 1999, (10)).
import { trim, type Automaton } from '../../automata/automaton';
import type { Budget } from '../../util/budget';
import { lazily, remember, sum } from '../../util/collections';
import { canonical } from '../../automata/minimize';
import * as regular from '../../automata/regular';
import { countStrings, listStrings } from '../../automata/strings';
import { Unreadable, type Document } from '../../language/document';
import { fixedSet, type Pattern } from '../../language/pattern';
import { parsePattern } from '../../language/pattern-parser';
import type { Statement } from '../../language/statements';
import { compareText } from '../../language/text';
import { Tokens, type Token } from '../../language/tokens';
import * as mistake from './mistakes';
import { withNone } from './narrowing';
import { readTerms, structureOf, type Feature, type Structure, type Term } from './structures';

const MAX_STRUCTURES = 50_000;

function countChoices(terms: readonly Term[]): number {
  return terms.reduce((count, { choices }) => count * choices.length, 1);
}

/** Each way to give every term one value. */
function choicesOf(terms: readonly Term[], budget: Budget): Feature[][] {
  let all: Feature[][] = [[]];
  for (const { choices } of terms) {
    budget.spend(all.length * choices.length);
    if (choices.length === 1) for (const features of all) features.push(choices[0]);
    else all = all.flatMap((features) => choices.map((choice) => [...features, choice]));
  }
  return all;
}

function fits({ values }: Structure, terms: readonly Term[]): boolean {
  return terms.every(({ attribute, choices }) =>
    choices.some(({ value }) => values.get(attribute) === value),
  );
}

function operandsOf(pattern: Pattern): Pattern[] {
  return 'parts' in pattern && pattern.kind !== 'not' ? pattern.parts.flatMap(operandsOf) : [pattern];
}

export class PossibleInputs {
  /** The trimmed automaton, and the structure that each of its labels stands for. */
  readonly compiled = lazily(() => this.compile());
  private readonly bundles = new Map<Pattern, Term[]>();
  private readonly exceptions: Term[][] = [];
  private readonly pattern: Pattern;

  /** Reads the line, or throws Unreadable. */
  constructor(
    document: Document,
    { rest, span }: Statement,
    private readonly budget: Budget,
  ) {
    const tokens = new Tokens(document, rest);
    const termsOf = (token: Token): Term[] => {
      if (token.kind !== 'bundle') throw new Unreadable(mistake.badInputs(token));
      return readTerms(document, token, 'choices');
    };
    const resolve = (token: Token): Pattern => {
      const atom: Pattern = { kind: 'symbols', output: fixedSet([]) };
      this.bundles.set(atom, termsOf(token));
      return atom;
    };
    if (tokens.done) throw new Unreadable(mistake.badInputs(span));
    this.pattern = parsePattern(tokens, { resolve });
    if (!operandsOf(this.pattern).every((operand) => this.bundles.has(operand)))
      throw new Unreadable(mistake.badInputs(rest));
    while (tokens.accept('except')) {
      do this.exceptions.push(termsOf(tokens.next()));
      while (tokens.accept(',') || tokens.peek().kind === 'bundle');
    }
    tokens.finish();
    const bundles = [...this.bundles.values()];
    const total = sum(bundles.map(countChoices));
    if (total > MAX_STRUCTURES) throw new Unreadable(mistake.tooManyStructures(rest, MAX_STRUCTURES));
    document.expand(rest, sum(bundles.map((terms) => countChoices(terms) * terms.length)));
  }

  /** The lists of a part of the automaton, shortest first. */
  *list(part = this.compiled().automaton): Generator<Structure[]> {
    const { structures } = this.compiled();
    const spelling = { nameOf: (label: number) => structures[label].text, compare: compareText };
    for (const labels of listStrings(part, spelling, this.budget))
      yield labels.map((label) => structures[label]);
  }

  count(part = this.compiled().automaton): bigint | 'infinite' {
    return countStrings(part, this.budget);
  }

  private compile(): { automaton: Automaton; structures: Structure[] } {
    const { budget } = this;
    const structures: Structure[] = [];
    const labels = new Map<string, number>();
    const labelOf = (features: Feature[]): number => {
      const structure = structureOf(features);
      budget.spend(features.length);
      return remember(labels, structure.text, () => structures.push(structure) - 1);
    };
    const build = (pattern: Pattern): Automaton => {
      if (!('parts' in pattern)) {
        const choices = choicesOf(this.bundles.get(pattern) ?? [], budget);
        return regular.oneOf(choices.map(labelOf).sort((a, b) => a - b));
      }
      const parts = pattern.parts.map(build);
      if (pattern.kind === 'repeat') return regular.repeat(parts[0], pattern.least, pattern.most, budget);
      if (pattern.kind === 'sequence') return regular.concatenate(parts, budget);
      if (pattern.kind === 'either') return regular.union(parts, budget);
      const combine = pattern.kind === 'both' ? regular.intersection : regular.difference;
      return combine(parts[0], parts[1], budget);
    };
    const all = trim(canonical(build(this.pattern), budget)).automaton;
    const excepted = structures.map((structure) => {
      budget.spend(this.exceptions.length);
      return this.exceptions.some((terms) => fits(structure, terms));
    });
    return { automaton: withNone(all, (label) => excepted[label], budget), structures };
  }
}
