import { typingListeners, typingPause } from '../store/typing';
import { EngineClient } from './client';
import { connect } from './connection';

/** Answers what must follow every keystroke. */
export const quickEngine = new EngineClient(connect);

/** Answers what may take long, so that the tableau does not wait. Its worker starts when first needed. */
export const longEngine = new EngineClient(connect, typingPause);
typingListeners.add(() => void longEngine.giveWay());
