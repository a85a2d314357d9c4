import { useEffect, useRef } from 'react';
import type { Place } from './manual';

/** Scrolls a page to the place's heading, or to the row that a search found there, and puts the focus on the heading. */
export function useArrival(place: Place) {
  const page = useRef<HTMLElement>(null);
  useEffect(() => {
    const { current } = page;
    const named = place.slug && document.getElementById(`help-${place.slug}`);
    const heading = named || current?.querySelector('h2');
    if (!current || !heading) return undefined;
    const rows = [...(heading.parentElement?.querySelectorAll('tbody tr') ?? [])];
    const { term } = place;
    const row = term
      ? rows.find((one) => one.firstChild?.textContent?.toLowerCase().includes(term))
      : undefined;
    row?.setAttribute('data-found', '');
    current.scrollTop +=
      (row ?? heading).getBoundingClientRect().top - current.getBoundingClientRect().top - 12;
    // On a phone Help is part of a long page.
    current.parentElement?.scrollIntoView({ block: 'nearest' });
    // Whatever led here is gone, unless it was among the tools.
    if (!document.activeElement?.closest('.help-tools')) heading.focus({ preventScroll: true });
    return () => row?.removeAttribute('data-found');
  }, [place]);
  return page;
}
