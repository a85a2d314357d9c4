import { useDeferredValue, useMemo } from 'react';
import { hasStandard } from '../../language/standard/declaring';
import { declaredOutline, roughOffers, upToDate } from '../../language/standard/rough-offers';
import { useStore } from '../store';
import { hasMistakes } from '../store/selectors';
import { useQuery } from '../worker/useQuery';

/** The engine fits the offers to a sound text. For any other, they are made from its lines. */
export function useOffers() {
  const isRough = useStore((state) => hasMistakes(state) || state.paused !== null);
  const text = useDeferredValue(useStore((state) => state.text));
  const outline = useMemo(() => declaredOutline(text), [text]);
  const isForStrings = hasStandard(outline);
  const query = useQuery('commonConstraints', {}, { long: true, enabled: !isRough && isForStrings });
  const { value, failure } = query;
  const offers = useMemo(() => {
    if (!isForStrings || failure) return undefined;
    return upToDate(value && !isRough ? value : roughOffers(outline), outline);
  }, [isForStrings, failure, isRough, value, outline]);
  return { offers, query, isForStrings, isListed: outline.genVariant === 'listed' };
}
