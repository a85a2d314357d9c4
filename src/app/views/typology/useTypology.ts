// The typology as it streams in. It is not asked for again when only the ranking changes, and what has been found
// stays when the search is stopped.
import { useMemo } from 'react';
import type {
  Language,
  TOrder,
  Typology,
  TypologyBatch,
  TypologyFrame,
} from '../../../theory/typology/results';
import type { Streaming } from '../../worker/follow';
import { useQuery, type Query } from '../../worker/useQuery';

export interface Found {
  frame: TypologyFrame;
  languages: Language[];
  /** Absent until every language has been found. */
  tOrder?: TOrder;
}

const WINNERS_LISTED = 4;

const STREAMING: Streaming<Found, Typology> = {
  doing: 'Working out the typology',
  stopped: 'Stopped before every language was found.',
  essence: (text) =>
    text
      .replace(/^(rank|title|notes)(?!\S).*(\n+[ \t].*)*/gm, '')
      .replace(/\n+/g, '\n')
      .trim(),
  gather(soFar, partial) {
    const { frame, languages } = partial as TypologyBatch;
    if (frame) return { frame, languages };
    return soFar && { ...soFar, languages: soFar.languages.concat(languages) };
  },
  complete: ({ languages }, rest) => ({ ...rest, languages: languages.concat(rest.languages) }),
};

/** `fresh` says whether what was found is about the present text, and not an earlier one. */
export function useTypology(allOrders: boolean): { query: Query<unknown>; found?: Found; fresh: boolean } {
  const query = useQuery(
    'typology',
    { limit: WINNERS_LISTED, allOrders, onlyTheRest: true },
    { long: true, streaming: STREAMING },
  );
  const { value, part, pending } = query;
  const whole = useMemo((): Found | undefined => {
    if (!value) return undefined;
    const { languages, tOrder, ...frame } = value;
    return { frame, languages, tOrder };
  }, [value]);
  return { query, found: part ?? whole, fresh: part !== undefined || !pending };
}
