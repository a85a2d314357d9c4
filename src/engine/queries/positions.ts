import { isTreePicture, type TreePicture } from '../../gen/positions/description';
import { PositionSet } from '../../gen/positions/position-set';
import { pyramidOf, type Pyramid } from '../../gen/positions/pyramid';
import { joinSymbols } from '../../language/forms';
import type { Form } from '../../theory/candidates';
import { DEFAULT_LIMIT } from '../../theory/evaluation';
import { unsuitable } from '../failure';
import type { InputChoice } from '../protocol';
import { onlyRanked } from '../refusals';
import type { Session } from '../session';

const GRAMMARS = onlyRanked('The table of positions');
const FOR_TREES = { ...onlyRanked('The list of tied trees'), harmonic: true } as const;

const MOST_SEGMENTS_SHOWN = 30;

interface RowChoice {
  input: InputChoice;
  /** The symbols of an output. */
  output: string[];
}

function formOf(symbols: string[]): Form {
  return { text: joinSymbols(symbols), symbols };
}

/** Where constraints are unranked, it follows a total order under which the output wins, if there is one. */
export function pyramid(session: Session, { input, output }: RowChoice): Pyramid {
  const { set } = session.candidates(session.input(input));
  if (!(set instanceof PositionSet)) throw unsuitable('Only “gen positions” has this table.');
  if (set.source.input.length > MOST_SEGMENTS_SHOWN)
    throw unsuitable(
      `The table is shown for inputs of up to ${MOST_SEGMENTS_SHOWN} segments. Choose a shorter one.`,
    );
  const { ends } = session.evaluate(session.grammar(GRAMMARS), input);
  const end = ends.find((node) => !node.withOutput(formOf(output)).set.isEmpty()) ?? ends[0];
  return pyramidOf(
    set.source,
    end.eliminations().map(({ criterion }) => criterion),
  );
}

/** The best trees that have this output. */
export function tiedTrees(
  session: Session,
  { input, output }: RowChoice,
): { trees: TreePicture[]; more: boolean } {
  const trees = session.evaluate(session.grammar(FOR_TREES), input).trees(formOf(output), DEFAULT_LIMIT + 1);
  return { trees: trees.slice(0, DEFAULT_LIMIT).filter(isTreePicture), more: trees.length > DEFAULT_LIMIT };
}
