// Parsing by generating each input of a finite lexicon. It needs nothing of Gen but that its inputs are strings.
import type { Automaton } from '../../automata/automaton';
import { isInfinite } from '../../automata/strings';
import type { InputStatement } from '../../language/inputs';
import type { Pattern } from '../../language/pattern';
import type { Form } from '../../theory/candidates';
import { Unparsable, type Inquiry, type Parser, type Parses } from '../../theory/parsing';
import { lexiconOf } from './inputs';
import { PairModel } from './model';
import { listForms } from './outputs';

export function needsLexicon(cause = 'With this kind of Gen'): Unparsable {
  return new Unparsable(
    `${cause}, parsing tries each possible input, so the analysis must list them. ` +
      'Give it an “inputs” line with no * or +, such as: inputs p a t | p a d',
  );
}

export class LexiconParser implements Parser {
  constructor(
    protected readonly model: PairModel,
    private readonly pattern: Pattern | undefined,
  ) {}

  readOutput(statement: InputStatement): Form {
    return this.model.readOutput(statement, statement.form);
  }

  parse(output: Form, inquiry: Inquiry): Parses {
    return this.tryLexicon(output, inquiry);
  }

  protected tryLexicon(output: Form, inquiry: Inquiry, cause?: string): Parses {
    const lexicon = this.lexicon(inquiry);
    if (!lexicon || isInfinite(lexicon)) throw needsLexicon(cause);
    return this.tryEach(lexicon, output, inquiry);
  }

  /** The inputs of the `inputs` line, if there is one. */
  lexicon({ derived, budget }: Inquiry): Automaton | undefined {
    const { model, pattern } = this;
    return pattern && derived('lexicon', () => lexiconOf(model.space, pattern, budget));
  }

  /** @param inputs a finite set */
  protected tryEach(inputs: Automaton, output: Form, inquiry: Inquiry): Parses {
    const wins = (input: Form): boolean => inquiry.surfacesAs(input, output);
    return { inputs: this.texts(inputs, inquiry, wins), infinite: false };
  }

  protected *texts(
    inputs: Automaton,
    { budget }: Inquiry,
    wanted?: (input: Form) => boolean,
  ): Generator<string> {
    const named = new Set<string>();
    for (const input of listForms(this.model.space, inputs, budget)) {
      if (named.has(input.text) || (wanted && !wanted(input))) continue;
      named.add(input.text);
      yield input.text;
    }
  }
}
