// Parsing with scores: each form of the `inputs` line is spelled out and evaluated.
import { builtInFeatures } from '../../language/features';
import type { InputStatement } from '../../language/inputs';
import { Inventory } from '../../language/inventory';
import { statementsOf } from '../../language/outline';
import { Scope } from '../../language/scope';
import type { Form } from '../../theory/candidates';
import type { Reading } from '../../theory/kind';
import type { Inquiry, Parser, Parses } from '../../theory/parsing';
import { needsLexicon } from '../pairs/lexicon-parser';
import { PairModel } from '../pairs/model';
import { StemParser } from '../reduplication/stem-parser';
import type { System } from './model';
import type { FormReader } from './reading/inputs';

export class ScoreParser implements Parser {
  private readonly lexicon?: Parser;

  constructor(
    reading: Reading,
    { segments }: System,
    private readonly forms: FormReader,
  ) {
    if (statementsOf(reading.outline, 'inputs').length === 0) return;
    const inventory = new Inventory(builtInFeatures);
    for (const { name } of segments) inventory.add(name, 'segment');
    const model = new PairModel(reading, new Scope(reading.outline, inventory));
    this.lexicon = new StemParser(model, model.readLexicon());
  }

  readOutput({ document, form }: InputStatement): Form {
    return this.forms.output(document, form);
  }

  parse(output: Form, inquiry: Inquiry): Parses {
    if (!this.lexicon) throw needsLexicon();
    return this.lexicon.parse(output, inquiry);
  }
}
