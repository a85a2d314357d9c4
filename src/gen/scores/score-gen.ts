// Primitive Optimality Theory (Eisner 1997), with the gaps and reduplication of Albro 2000.
import { lazily } from '../../util/collections';
import type { Comparison } from '../../language/analysis';
import type { InputStatement, WrittenForm } from '../../language/inputs';
import type { Form, Problem } from '../../theory/candidates';
import type { Gen, Reading } from '../../theory/kind';
import type { Charted } from '../grammar/charted';
import { chartsOf } from './earley/charts';
import { Machinery } from './machines/machinery';
import { ScoreParser } from './parser';
import { readImplication } from './reading/implications';
import { FormReader } from './reading/inputs';
import { readSystem } from './reading/system';
import { whyNot } from './reasons';
import { ScoreAutomaton } from './score-automaton';
import { ScoreSet } from './score-set';

const ENTRIES_FOR_A_STRETCH = 5;

export class ScoreGen implements Gen, Charted {
  readonly views: string[];
  readonly charts = chartsOf;
  readonly comparable = false;
  readonly comparisons: Comparison[];
  readonly parser: ScoreParser;
  private readonly machinery: Machinery;
  private readonly forms: FormReader;

  constructor(reading: Reading) {
    const { outline, budget, reuse } = reading;
    const { document, constraints } = outline;
    const system = readSystem(outline);
    const readable = system.rows.tiers.length > 0 ? constraints : [];
    const implications = readable.flatMap(
      (statement) => document.recover(() => readImplication(document, system, statement)) ?? [],
    );
    this.comparisons = constraints.map(() => ({ by: 'count' }));
    this.views = system.reduplicates ? ['score', 'chart'] : ['score'];
    this.forms = new FormReader(system);
    this.parser = new ScoreParser(reading, system, this.forms);
    const key = `score ${JSON.stringify([system, implications])}`;
    this.machinery = reuse(key, () => new Machinery(system, implications, budget));
  }

  problem(input: InputStatement): Problem {
    const { machinery, forms } = this;
    const { document, form, lines } = input;
    const material = forms.material(input);
    document.expand(form, ENTRIES_FOR_A_STRETCH * material.stretches.length);
    const read = (list: WrittenForm[]): Form[] =>
      list.flatMap((written) => document.recover(() => forms.output(document, written)) ?? []);
    const candidates = lazily(() => new ScoreSet(ScoreAutomaton.of(machinery, material)));
    return {
      input: form.text,
      heading: lines.length > 0 ? form.text : `/${form.text}/`,
      locations: ['#'],
      attested: read(input.attested),
      tries: read(input.tries),
      candidates,
      faithful: () => candidates().faithful(),
      whyNot: (output) => whyNot(machinery, material, output),
    };
  }
}
