// Morphology in Optimality Theory (Trommer 1999): an input gives feature structures in order, and Gen makes
// the strings of vocabulary items that it licenses.
import { isEmpty } from '../../automata/lattice';
import type { Comparison, Ranking } from '../../language/analysis';
import { refuseOtherLines, type InputStatement, type WrittenForm } from '../../language/inputs';
import { unknownGenLine } from '../../language/mistakes/bodies';
import { soleStatement, type Outline } from '../../language/outline';
import type { Scope } from '../../language/scope';
import { blockLines, type Line } from '../../language/statements';
import type { Form, Problem } from '../../theory/candidates';
import type { Gen, Reading } from '../../theory/kind';
import { lazily, Recent } from '../../util/collections';
import { assessorOf } from '../pairs/assessor';
import { Assessors, type PairConstraint } from '../pairs/assessors';
import { readItemRule } from './constraints';
import { itemScope } from './item-scope';
import { ItemSet } from './item-set';
import * as mistake from './mistakes';
import { InputMorphology, Morphology } from './morphology';
import { WordParser } from './parser';
import { PossibleInputs } from './possible-inputs';
import { readList, writeList, type Structure } from './structures';
import { Vocabulary } from './vocabulary';
import { plainWord } from './words';
import { readWord, whyNot } from './written-words';

const GEN_LINES = ['item', 'insert'];
const COMPILED_KEPT = 300;
/** A `try` without hyphens gets a row for each reading, if they are no more than this. */
const MOST_READINGS = 8;

function readInsertions(scope: Scope, lines: readonly Line[]): Set<number> {
  return new Set(lines.flatMap(({ rest }) => scope.document.recover(() => [...scope.listIn(rest)]) ?? []));
}

function readMorphology({ outline, budget, reuse }: Reading): Morphology {
  const { document, gen, statements } = outline;
  const lines = gen ? blockLines(document, gen, GEN_LINES) : [];
  const linesOf = (wanted: string): Line[] => lines.filter(({ keyword }) => keyword.text === wanted);
  for (const { keyword } of lines)
    if (!GEN_LINES.includes(keyword.text)) document.error(unknownGenLine(keyword, GEN_LINES));
  if (gen && lines.length === 0) document.error(mistake.noItems(gen.span));
  const vocabulary = new Vocabulary(document, linesOf('item'));
  const scope = itemScope(outline, vocabulary);
  const insertable = readInsertions(scope, linesOf('insert'));
  const rules = outline.constraints.map((statement) => readItemRule(scope, vocabulary, statement));
  const declarations = statements.filter(({ keyword }) => ['gen', 'class', 'let'].includes(keyword.text));
  const context = JSON.stringify(declarations.map(({ span }) => document.slice(span)));
  const compiled = reuse(`vocabulary ${context}`, () => new Recent(COMPILED_KEPT));
  const constraints = outline.constraints.map((statement, index): PairConstraint => {
    const rule = rules[index];
    const key = rule.parses
      ? 'parse'
      : `${rule.keyword}: ${document.slice(statement.body ?? statement.span)}`;
    return {
      statement,
      assessor: compiled.reuse(key, () => assessorOf(vocabulary.space, rule, budget)),
      comparison: { by: 'count' },
    };
  });
  return new Morphology(
    vocabulary,
    insertable,
    rules,
    new Assessors(vocabulary.space, constraints, budget, scope.classes()),
  );
}

export class VocabularyGen implements Gen {
  readonly views = ['morphology'];
  readonly comparable = false;
  readonly comparisons: Comparison[];
  readonly morphology: Morphology;
  readonly possible?: PossibleInputs;
  readonly parser: WordParser;
  private readonly outline: Outline;
  private readonly lists = new WeakMap<Problem, Structure[]>();

  constructor(reading: Reading) {
    const { outline, budget } = reading;
    const inputs = soleStatement(outline, 'inputs');
    this.outline = outline;
    this.morphology = readMorphology(reading);
    this.comparisons = this.morphology.rules.map(({ comparison }) => comparison);
    this.possible =
      inputs && outline.document.recover(() => new PossibleInputs(outline.document, inputs, budget));
    this.parser = new WordParser(this.morphology, this.possible);
  }

  isOneForm({ text }: WrittenForm): boolean {
    return !isEmpty(this.morphology.words.spelling(this.morphology.everything(), plainWord(text), true));
  }

  problem(statement: InputStatement): Problem {
    refuseOtherLines(statement);
    const { document } = statement;
    const { vocabulary } = this.morphology;
    const list = readList(document, statement.form.inner);
    const given = lazily(() => new InputMorphology(this.morphology, list));
    const read = (forms: WrittenForm[], most: number): Form[] =>
      forms.flatMap((form) => readWord(document, given(), form, most));
    const problem: Problem = {
      input: writeList(list),
      heading: vocabulary.heading(list),
      locations: ['#', ...list.map((structure) => vocabulary.heading([structure]))],
      attested: read(statement.attested, 1),
      tries: read(statement.tries, MOST_READINGS),
      candidates: () => ItemSet.gen(given()),
      // Gen always makes the empty word, so only an output can be missing.
      whyNot: (output) => (output ? whyNot(given(), output) : ''),
    };
    this.lists.set(problem, list);
    return problem;
  }

  /** The structures of an input that this Gen has read. */
  listOf(problem: Problem): Structure[] {
    return this.lists.get(problem) ?? [];
  }

  /** Warns of each `place` that some total order puts above a `parse` or `block` (section 1.9.2). */
  review(ranking: Ranking): void {
    const { constraints, document } = this.outline;
    const ranked = constraints.flatMap(({ name }, index) => {
      const stratum = ranking.findIndex((terms) => terms.flat().includes(name.text));
      return stratum < 0 ? [] : [{ name, stratum, keyword: this.morphology.rules[index].keyword }];
    });
    for (const place of ranked.filter(({ keyword }) => keyword === 'place')) {
      const outranked = ranked.filter(
        ({ keyword, stratum }) => ['parse', 'block'].includes(keyword) && stratum >= place.stratum,
      );
      if (outranked.length > 0)
        document.warn(
          mistake.placeAsBlocker(
            place.name,
            outranked.map(({ name }) => name.text),
          ),
        );
    }
  }
}
