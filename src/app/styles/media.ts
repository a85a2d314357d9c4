import { useMemo, useSyncExternalStore } from 'react';

/** The same width stands in the style sheets. */
const PHONE = '(max-width: 760px)';
/** A finger is the main pointer. The same stands in text.css. */
const TOUCHED = '(hover: none) and (pointer: coarse)';

export function useMedia(query: string): boolean {
  const [subscribe, matches] = useMemo(() => {
    const media = matchMedia(query);
    const listen = (listener: () => void) => {
      media.addEventListener('change', listener);
      return () => media.removeEventListener('change', listener);
    };
    return [listen, () => media.matches] as const;
  }, [query]);
  return useSyncExternalStore(subscribe, matches);
}

export function isPhone(): boolean {
  return matchMedia(PHONE).matches;
}

export function useIsPhone(): boolean {
  return useMedia(PHONE);
}

export function useIsTouched(): boolean {
  return useMedia(TOUCHED);
}

export function prefersStillness(): boolean {
  return matchMedia('(prefers-reduced-motion: reduce)').matches;
}
