import { orderColumns } from '../../gen/listed/column-order';
import type { Ranking } from '../../language/analysis';
import { Document } from '../../language/document';
import { exerciseText } from '../../language/exercise';
import { readOutline } from '../../language/outline';
import { applyEdits } from '../../language/text';
import type { Ranked } from '../../theory/grammar';
import { unsuitable } from '../failure';
import { onlyRanked } from '../refusals';
import type { Session } from '../session';

/** Shuffling stops at an order that gets half the forms wrong, or after this many if one gets any wrong. */
const SHUFFLES_COMPARED = 12;
const MOST_SHUFFLES = 200;

const NOTHING_ATTESTED =
  'An exercise needs attested outputs for the student to aim at. Give some, as in “input bad -> bat”.';
const NOTHING_TO_SOLVE =
  `There would be nothing to solve: ${MOST_SHUFFLES} orders of the constraints were tried, ` +
  'and each gives all the attested outputs. Add an input for which the ranking matters.';
const unsolved = (heading: string): string =>
  'An exercise must have a solution, and the present ranking does not give the attested output for ' +
  `${heading}. Mend the ranking or the attested output first.`;

/** The text with a ranking that fails on some attested output and without the answer. It is the same each time. */
export function exercise(session: Session): { text: string } {
  const answer = session.grammar(onlyRanked('Making an exercise'));
  const { inputs, constraints, outline, kind } = session.analysis;
  const data = [...inputs.keys()].filter((at) => inputs[at].problem.attested.length > 0);
  if (data.length === 0) throw unsuitable(NOTHING_ATTESTED);
  const missedBy = (grammar: Ranked): number[] =>
    data.filter((at) => !session.evaluate(grammar, at).verdict(1).met);
  const missed = missedBy(answer).at(0);
  if (missed !== undefined) throw unsuitable(unsolved(inputs[missed].problem.heading));

  const pooled = answer.ranking.flat().flatMap((term) => (term.length > 1 ? [term.toSorted()] : []));
  const single = constraints.filter(({ name }) => !pooled.flat().includes(name)).map(({ name }) => [name]);
  // Sorted, so that the result owes nothing to the answer.
  const terms = [...single, ...pooled].sort((a, b) => (a[0] < b[0] ? -1 : 1));
  const ranking = wrongOrder(terms, data.length, (order) => missedBy(answer.reranked(order)).length);
  if (!ranking) throw unsuitable(NOTHING_TO_SOLVE);
  const text = exerciseText(outline, ranking);
  if (!kind?.listed) return { text };
  return { text: applyEdits(text, orderColumns(readOutline(new Document(text)), ranking.flat(2))) };
}

function wrongOrder(
  terms: string[][],
  forms: number,
  countMissed: (ranking: Ranking) => number,
): Ranking | undefined {
  const shuffle = seededShuffler();
  let worst: { ranking?: Ranking; missed: number } = { missed: 0 };
  for (let tried = 0; tried < (worst.ranking ? SHUFFLES_COMPARED : MOST_SHUFFLES); tried++) {
    const ranking = shuffle(terms).map((term) => [term]);
    const missed = countMissed(ranking);
    if (missed > worst.missed) worst = { ranking, missed };
    if (2 * missed >= forms) break;
  }
  return worst.ranking;
}

/** Sorts by keys from Park and Miller's (1988) generator. */
function seededShuffler(): <T>(items: T[]) => T[] {
  let state = 19_930_401;
  return (items) =>
    items
      .map((item) => ({ item, key: (state = (state * 16_807) % 2_147_483_647) }))
      .sort((a, b) => a.key - b.key)
      .map(({ item }) => item);
}
