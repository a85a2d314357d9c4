import { useCallback, useLayoutEffect, useRef } from 'react';

/** One function for all renders, which calls the latest. It is for events, not for rendering. */
export function useSteady<Args extends unknown[], Result>(
  latest: (...args: Args) => Result,
): (...args: Args) => Result {
  const held = useRef(latest);
  useLayoutEffect(() => {
    held.current = latest;
  });
  return useCallback((...args: Args) => held.current(...args), []);
}
