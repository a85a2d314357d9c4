// Heavy work waits for a pause in typing. The next key would overtake it anyway, and meanwhile it would take the
// processor from the editor.
import { isTyping, typingPause } from '../store/typing';

const SLOW_MS = 150;

/** A piece of work that follows every change of the text, and is taken for heavy if it was slow the last time. */
export class Pace {
  private wasSlow = false;

  mustWait(): boolean {
    return this.wasSlow && isTyping();
  }

  /** After an abort it never settles. */
  async run<T>(work: () => Promise<T>, signal: AbortSignal): Promise<T> {
    if (this.mustWait()) await typingPause();
    if (signal.aborted) return new Promise(() => {});
    const start = performance.now();
    const isSlow = (): boolean => performance.now() - start > SLOW_MS;
    const onAbort = () => (this.wasSlow ||= isSlow());
    signal.addEventListener('abort', onAbort);
    const result = await work();
    signal.removeEventListener('abort', onAbort);
    this.wasSlow = isSlow();
    return result;
  }
}
