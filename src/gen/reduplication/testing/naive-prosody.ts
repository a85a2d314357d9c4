// Labels, syllables and feet for a word with a reduplicant.
import type { Pair } from '../../pairs/testing/naive';
import type { Analysis } from '../../pairs/testing/phonology/analysis';
import { parses } from '../../pairs/testing/phonology/prosody';
import type { NaiveInput, Pieces } from './naive';

/** Where one piece ends and the next begins. Marks may stand on either side of it. */
const SEAM: Pair = ['', ''];

function labelled(pairs: readonly Pair[]): Pair[] {
  return pairs.map(([input, output]) => [
    input,
    output,
    input && output && input !== output ? ['Changed'] : [],
  ]);
}

export function* dressed(
  input: NaiveInput,
  plain: Pieces,
  { prosody, inventory }: Analysis,
): Generator<Pieces> {
  const halves = input.side === 'prefix' ? (['copy', 'base'] as const) : (['base', 'copy'] as const);
  const isThere = (piece: keyof Pieces): boolean =>
    piece === 'base' || piece === 'copy' || input[piece].length > 0;
  const order = (['before', ...halves, 'after'] as const).filter(isThere);
  const word = order.flatMap((piece) => [SEAM, ...labelled(plain[piece])]).slice(1);
  for (const pairs of prosody ? parses(word, prosody, inventory) : [word]) {
    const pieces: Pieces = { before: [], base: [], copy: [], after: [] };
    let at = 0;
    for (const pair of pairs) {
      if (pair === SEAM) at++;
      else pieces[order[at]].push(pair);
    }
    yield pieces;
  }
}
