// Why Gen cannot make an output, or any at all, from an input with RED.
import { isEmpty } from '../../automata/lattice';
import { cite } from '../../language/mistakes/suggest';
import type { Form } from '../../theory/candidates';
import { mayHold } from '../../theory/fitting';
import { whyUnshaped } from '../pairs/reasons';
import type { FoldedGen } from './folded-gen';
import type { Fold } from './folded-product';
import { HYPHEN, type Morphemes } from './input';
import { writing } from './writing';

export function whyNotReduplicated(gen: FoldedGen, morphemes: Morphemes, fold: Fold, output?: Form): string {
  const all = gen.unshaped(morphemes);
  if (isEmpty(all))
    return 'Gen makes no candidate for this input: its “map” does not read all its morphemes.';
  if (output && !mayHold(output, HYPHEN))
    return 'It has no hyphen. Write “-” between the reduplicant and the base, as the input does.';
  const lattice = output ? writing(all, output, fold) : all;
  if (isEmpty(lattice)) {
    const [first, second] = morphemes.side === 'prefix' ? ['reduplicant', 'base'] : ['base', 'reduplicant'];
    return (
      `Gen cannot make it as a ${first}, a hyphen and a ${second}. ` +
      'The base must come from the input by Gen’s lines, ' +
      'and the reduplicant from the base by the same lines or by leaving segments out.'
    );
  }
  const shape = gen.firstUnmetShape(lattice, morphemes);
  return whyUnshaped(shape && cite(shape.text), output);
}
