import { useMemo, useState } from 'react';
import { counted } from '../../../language/text';
import { outcomeText, type Language } from '../../../theory/typology/results';
import { applyStrata } from '../ranking/apply';
import { hasOutcomes } from './current';
import { LanguageTable } from './LanguageTable';
import type { Found } from './useTypology';

const NO_FILTERS: ReadonlyMap<number, number> = new Map();

/** @param locked whether the languages are those of an earlier text, so that none may be applied */
export function Languages({ found, current, locked }: { found: Found; current: number; locked: boolean }) {
  const {
    languages,
    frame: { inputs },
  } = found;
  // A filter is a pair of indices, so it lapses when the inputs or their outcomes change.
  const columns = useMemo(
    () => JSON.stringify(inputs.map(({ heading, outcomes }) => [heading, outcomes.map(outcomeText)])),
    [inputs],
  );
  const [chosen, setChosen] = useState({ columns, filters: NO_FILTERS });
  const [byShare, setByShare] = useState(false);
  const filters = chosen.columns === columns ? chosen.filters : NO_FILTERS;
  const shown = useMemo(() => {
    const kept = [...languages.keys()].filter((at) => hasOutcomes(languages[at], filters));
    return byShare ? kept.sort((a, b) => languages[b].share - languages[a].share) : kept;
  }, [languages, filters, byShare]);

  function setFilter(input: number, outcome: number | undefined) {
    const next = new Map(filters);
    if (outcome === undefined) next.delete(input);
    else next.set(input, outcome);
    setChosen({ columns, filters: next });
  }
  function choose({ strata }: Language) {
    if (!locked) applyStrata(strata);
  }

  return (
    <>
      {filters.size > 0 && (
        <p className="typology-filtered" role="status">
          {counted(shown.length, 'language')} with these winners.
          <button className="button" onClick={() => setChosen({ columns, filters: NO_FILTERS })}>
            Show all
          </button>
        </p>
      )}
      <LanguageTable
        {...{ inputs, languages, shown, current, filters, setFilter, byShare, setByShare, choose }}
      />
    </>
  );
}
