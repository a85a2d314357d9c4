import { Document } from '../../language/document';
import { readLoneInput } from '../../language/inputs';
import { DEFAULT_LIMIT } from '../../theory/evaluation';
import { take } from '../../util/collections';
import { requireSound, unsuitable } from '../failure';
import { inquiring } from '../inquiry';
import { onlyRanked } from '../refusals';
import type { Session } from '../session';

export interface Parse {
  output: string;
  inputs: string[];
  /** Whether some were left off, and whether there is no end to them. */
  more: boolean;
  infinite: boolean;
}

/** The possible inputs that have this output among their winners. */
export function parse(
  asked: Session,
  { output, limit = DEFAULT_LIMIT }: { output: string; limit?: number },
): Parse {
  const document = new Document(output, '--output');
  const written = document.recover(() => readLoneInput(document));
  const session = (written && document.recover(() => asked.widened(written.form))) ?? asked;
  const grammar = session.grammar(onlyRanked('Parsing'));
  const { parser } = session.gen();
  if (!parser)
    throw unsuitable(
      'Winnow cannot parse with this kind of Gen. Evaluate the inputs that you have in mind instead.',
    );
  const form = written && document.recover(() => parser.readOutput(written));
  requireSound(document);
  if (!form) throw unsuitable('This form could not be read.');
  return inquiring(session, grammar, (inquiry) => {
    const { inputs, infinite } = parser.parse(form, inquiry);
    const found = take(inputs, limit + 1);
    return { output: form.text, inputs: found.slice(0, limit), more: found.length > limit, infinite };
  });
}
