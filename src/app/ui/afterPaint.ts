/** Time for a frame to reach the screen, which work on this thread could hold up. */
const FRAME_MS = 20;

/** Runs `work` in a task of its own once the next frame has been shown. */
export function afterPaint(work: () => void): void {
  requestAnimationFrame(() => setTimeout(work, FRAME_MS));
}
