// Gen as Tesar 1996 has it: every matching of the input with the positions of a tree of a context-free grammar.
import type { Lattice } from '../../automata/lattice';
import { cellCategories } from '../../grammars/table/categories';
import { Unreadable } from '../../language/document';
import { noGenLines } from '../../language/gen-lines';
import { readGrammar } from '../../language/grammar';
import type { InputStatement } from '../../language/inputs';
import { readInventory } from '../../language/inventory';
import { cite } from '../../language/mistakes/suggest';
import { statementsOf } from '../../language/outline';
import { fixedSet, NOTHING, type Pattern } from '../../language/pattern';
import type { Operation } from '../../language/vary';
import type { Form, Problem } from '../../theory/candidates';
import type { Reading } from '../../theory/kind';
import type { Parser } from '../../theory/parsing';
import type { Budget } from '../../util/budget';
import { lazily } from '../../util/collections';
import { readGrammarConstraint } from '../grammar/rule-constraints';
import type { Assessors } from '../pairs/assessors';
import { warnOfIdle } from '../pairs/idle';
import { LexiconParser } from '../pairs/lexicon-parser';
import { PairModel } from '../pairs/model';
import { PairAnalysis } from '../pairs/pair-analysis';
import { PairGen } from '../pairs/pair-gen';
import type { PairSpace } from '../pairs/pair-space';
import { InputTable } from './input-table';
import * as mistake from './mistakes';
import { PositionAssessor } from './position-assessor';
import { PositionSet } from './position-set';
import { PositionSpace } from './position-space';
import { positionScope, readPositions, type Position } from './positions';
import { NO_STRUCTURE, structureOf } from './structure';

export class PositionGen extends PairAnalysis {
  readonly views = ['pyramid'];
  readonly assessors: Assessors;
  /** Its pairs in any order, which serves only to find idle constraints. */
  readonly pairGen: () => PairGen;
  readonly parser: Parser;
  private readonly assessor: PositionAssessor;
  private readonly categories = lazily(() => cellCategories(this.assessor.structure));

  constructor(reading: Reading) {
    const { outline, budget } = reading;
    const { document, gen } = outline;
    const inventory = readInventory(outline);
    const segments = [...inventory.segments];
    const positions = readPositions(outline, inventory);
    const scope = positionScope(outline, inventory, positions);
    const grammar = readGrammar(outline, scope);
    if (gen && statementsOf(outline, 'grammar').length === 0) document.error(mistake.noGrammar(gen.head));
    const structure = grammar && document.sound ? structureOf(document, grammar, positions) : NO_STRUCTURE;
    const model = new PairModel(reading, scope, JSON.stringify(positions));
    const constraints = outline.constraints.map((statement) =>
      readGrammarConstraint(model, grammar, statement),
    );
    super(model);
    const space = new PositionSpace(inventory, positions);
    this.assessor = new PositionAssessor(space, structure, constraints, budget);
    this.assessors = this.assessor.assessors;
    this.pairGen = model.reuse('pairs', () => lazily(() => pairsOf(model.space, positions, budget)));
    const lexicon = model.readLexicon();
    this.parser = new LexiconParser(model, lexicon && within(lexicon, segments));
  }

  review(): void {
    warnOfIdle(this.model, this.pairGen, this.assessor.constraints);
  }

  protected override problemIn(input: InputStatement): Problem {
    const { space } = this.assessor;
    const form = this.model.readForm(input, input.form);
    const mark = space.symbolsOf(form).findIndex((symbol) => space.inventory.marks.has(symbol));
    if (mark >= 0) throw new Unreadable(mistake.markInInput(input.form, form.symbols[mark]));
    return this.problemOf(form);
  }

  protected override candidatesFor({ label }: Lattice): PositionSet {
    const input = label.map((pair) => this.model.space.input(pair));
    const source = new InputTable(this.assessor, this.categories(), input);
    this.assessors.checkWeighableBy(
      (machine) => source.everything().accepted(machine).derivation()?.tuple[0],
    );
    return PositionSet.of(source);
  }

  protected override whyNot({ label }: Lattice, output?: Form): string {
    const { space } = this.assessor;
    const input = label.map((pair) => space.input(pair));
    const sounds = new Set([...input, ...space.positions.map(({ sound }) => sound)]);
    const foreign = output?.symbols.find((name) => !sounds.has(space.inventory.numberOf(name) ?? NOTHING));
    return foreign === undefined
      ? 'No tree of the grammar is pronounced like this, with the input’s segments in order.'
      : `${cite(foreign)} is not in the input, and no unfilled position is pronounced so.`;
  }
}

function pairsOf(space: PairSpace, positions: readonly Position[], budget: Budget): PairGen {
  const change = (from: number, to: number): Operation => ({ from: new Set([from]), to: new Set([to]) });
  const operations = positions.flatMap(({ copies, sound }) => [
    change(NOTHING, copies[sound]),
    ...copies.flatMap((copy, segment) => [change(segment, copy), change(segment, NOTHING)]),
  ]);
  return new PairGen(space, { ...noGenLines(), operations }, budget);
}

/** An input holds plain segments, and none of the copies that their names also stand for. */
function within(lexicon: Pattern, segments: readonly number[]): Pattern {
  const segment: Pattern = { kind: 'symbols', output: fixedSet(segments) };
  return { kind: 'both', parts: [lexicon, { kind: 'repeat', parts: [segment], least: 0, most: Infinity }] };
}
