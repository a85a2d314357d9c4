import { useState } from 'react';
import { conditionText, type Argument } from '../../../theory/ranking/results';
import { QueryStatus } from '../../worker/QueryStatus';
import { useQuery } from '../../worker/useQuery';
import { HasseFigure } from './HasseFigure';
import { ConditionText, Names } from './Names';
import { PairTable } from './PairTable';

/** The necessary rankings, as a diagram and as a list. Choosing one in either shows its evidence. */
export function Arguments({ names, strata }: { names: string[]; strata: string[][] }) {
  const query = useQuery('rankingArguments', {});
  const [chosen, setChosen] = useState<string>();
  const found = query.value;
  const isStale = found?.necessary.some(({ above, below }) =>
    [...above, below].some((name) => !names.includes(name)),
  );
  if (!found || isStale) return <QueryStatus query={query} />;
  const { necessary, sufficient, idle } = found;
  const at = necessary.findIndex((argument) => conditionText(argument) === chosen);
  const select = (index: number) => setChosen(conditionText(necessary[index]));

  return (
    <>
      <QueryStatus query={query} />
      <div className="arguments">
        {necessary.length > 0 && (
          <HasseFigure
            name="Hasse diagram of the necessary rankings"
            names={names}
            conditions={necessary}
            selected={at < 0 ? undefined : at}
            select={select}
          />
        )}
        <div className="argument-side">
          <p className="ranking-note">
            {necessary.length > 0
              ? 'The data need these rankings. Choose one, or its line, to see why.'
              : 'No one ranking of a constraint over another is needed.'}
            {!sufficient &&
              ' More is needed, but what it is depends on the alignment or parse by which an output wins.'}
          </p>
          <ul aria-label="What the data need">
            {necessary.map((argument, index) => (
              <li key={conditionText(argument)}>
                <button
                  className="argument"
                  aria-expanded={index === at}
                  onClick={() => (index === at ? setChosen(undefined) : select(index))}
                >
                  <ConditionText condition={argument} />
                </button>
                {index === at && <Evidence argument={argument} names={names} order={strata.flat()} />}
              </li>
            ))}
          </ul>
          {idle.length > 0 && (
            <p className="idle-constraints">
              <span className="muted">Doing no work (can be left out): </span>
              <Names names={idle} />
            </p>
          )}
        </div>
      </div>
    </>
  );
}

function reveal(element: HTMLElement | null) {
  element?.scrollIntoView({ block: 'nearest' });
}

function Evidence({ argument, names, order }: { argument: Argument; names: string[]; order: string[] }) {
  return (
    <div className="evidence" ref={reveal}>
      {argument.evidence.length === 0 ? (
        <p className="ranking-note">An “always” line says so.</p>
      ) : (
        <PairTable name="Evidence" pairs={argument.evidence} names={names} order={order} />
      )}
    </div>
  );
}
