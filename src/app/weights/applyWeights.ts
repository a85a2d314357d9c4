import { applyEdits } from '../../language/text';
import type { Theory } from '../../language/theories';
import { setTheoryAndWeights, type NewWeight } from '../../language/weight-edits';
import { useStore } from '../store';

/** Writes the weights and their theory, and gives the new text. */
export function applyWeights(theory: Theory, weights: readonly NewWeight[]): string {
  const { text, replaceText } = useStore.getState();
  const edited = applyEdits(text, setTheoryAndWeights(text, theory, weights));
  replaceText(edited);
  return edited;
}
