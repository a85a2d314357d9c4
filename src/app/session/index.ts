import type { DecodedLink } from '../../formats/link';
import { readLocal, writeLocal } from '../storage/local';
import { useStore } from '../store';
import { isEmbedded, startEmbedded } from './embedding';
import { startEvaluating } from './evaluation';
import { startOpening } from './opening';
import { startSaving } from './saving';

function rememberBudget() {
  const seconds = readLocal('seconds');
  if (typeof seconds === 'number' && seconds > 0) useStore.setState({ seconds });
  useStore.subscribe((state, before) => {
    if (state.seconds !== before.seconds) writeLocal('seconds', state.seconds);
  });
}

/** Listeners run in this order, so each change is saved before it is evaluated. */
export async function startSession(link?: DecodedLink): Promise<void> {
  if (link && isEmbedded(link)) {
    startEvaluating();
    return startEmbedded(link);
  }
  rememberBudget();
  startSaving();
  startEvaluating();
  return startOpening();
}
