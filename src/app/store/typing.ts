// Whether keys are still coming.
export const PAUSE_MS = 250;

let typedAt = -Infinity;

export const typingListeners = new Set<() => void>();

export function noteTyping(): void {
  typedAt = performance.now();
  typingListeners.forEach((listener) => listener());
}

const untilPause = (): number => typedAt + PAUSE_MS - performance.now();

export const isTyping = (): boolean => untilPause() > 0;

export async function typingPause(): Promise<void> {
  while (isTyping()) await new Promise((resolve) => setTimeout(resolve, untilPause()));
}
