// Parsing with reduplication. A pattern cannot name RED, so each form of the `inputs` line is tried bare, and with RED
// on each side where the file's own inputs have it.
import type { Automaton } from '../../automata/automaton';
import type { Form } from '../../theory/candidates';
import { mayHold } from '../../theory/fitting';
import { mergeForms } from '../../theory/forms';
import type { Inquiry, Parses } from '../../theory/parsing';
import { LexiconParser } from '../pairs/lexicon-parser';
import { listForms } from '../pairs/outputs';
import { HYPHEN, RED } from './input';

export class StemParser extends LexiconParser {
  protected override tryEach(stems: Automaton, output: Form, inquiry: Inquiry): Parses {
    const written = mayHold(output, HYPHEN) ? inquiry.problems.map(({ input }) => input) : [];
    const has = (pattern: RegExp): boolean => written.some((input) => pattern.test(input));
    const frames: [string[], string[]][] = [[[], []]];
    if (has(/^[^{]*RED *-/)) frames.push([[RED, HYPHEN], []]);
    if (has(/RED *$|\} *- *RED/)) frames.push([[], [HYPHEN, RED]]);
    const found = mergeForms(frames.map((frame) => this.surfacing(stems, frame, output, inquiry)));
    return { inputs: textsOf(found), infinite: false };
  }

  private *surfacing(
    stems: Automaton,
    [left, right]: string[][],
    output: Form,
    inquiry: Inquiry,
  ): Generator<Form> {
    const { space } = this.model;
    for (const stem of listForms(space, stems, inquiry.budget)) {
      const symbols = [...left, ...stem.symbols, ...right];
      const canBeBase = space.symbolsOf(stem).some((symbol) => space.inventory.segments.has(symbol));
      if (symbols.includes(RED) && !canBeBase) continue;
      const input = { text: left.join('') + stem.text + right.join(''), symbols };
      if (inquiry.surfacesAs(input, output)) yield input;
    }
  }
}

function* textsOf(forms: Iterable<Form>): Generator<string> {
  for (const { text } of forms) yield text;
}
