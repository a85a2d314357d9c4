import { useState } from 'react';
import type { Summary } from '../../../engine/protocol';
import { isWeighted } from '../../../language/theories';
import { showForm } from '../../../theory/forms';
import type { Tableau } from '../../../theory/results';
import { move, termName, type Target } from '../../ranking/moves';
import { useRanking } from '../../ranking/useRanking';
import { useStore } from '../../store';
import { hasMistakes } from '../../store/selectors';

export function RowChoice({ tableau: { rows } }: { tableau: Tableau }) {
  const selected = useStore((state) => state.selectedRow);
  const selectRow = useStore((state) => state.selectRow);
  const chosen = rows.findIndex(({ id }) => id === selected);
  const winner = rows.find(({ roles }) => roles.includes('winner'));
  return (
    <select
      className="score-select"
      aria-label="Candidate to draw"
      value={chosen}
      onChange={({ target }) => selectRow(rows[Number(target.value)]?.id ?? null)}
    >
      <option value={-1}>Winner{winner && `: ${showForm(winner.output)}`}</option>
      {rows.map(({ id, output }, index) => (
        <option key={id} value={index}>
          {showForm(output)}
        </option>
      ))}
    </select>
  );
}

/** Scores need many constraints, so the ranking bar is often out of sight. This lets the reader watch the bars move. */
export function RankChoice({ summary }: { summary: Summary }) {
  const { ranking, setRanking } = useRanking(summary);
  const isBroken = useStore(hasMistakes);
  const [name, setName] = useState<string>();
  const terms = ranking.flat();
  const term = terms.find((one) => termName(one) === name) ?? terms.at(-1);
  if (!term || terms.length < 2 || isWeighted(summary)) return null;
  const send = (target: Target) => {
    setName(termName(term));
    setRanking(move(ranking, term, target));
  };
  return (
    <span className="score-rank" role="group" aria-label="Change the ranking">
      Rank
      <select
        className="score-select"
        aria-label="Constraint to move"
        value={termName(term)}
        onChange={({ target }) => setName(target.value)}
      >
        {terms.map((one) => (
          <option key={termName(one)} value={termName(one)}>
            {termName(one)}
          </option>
        ))}
      </select>
      <button className="button" disabled={isBroken} onClick={() => send({ side: 'above', stratum: 0 })}>
        first
      </button>
      <button
        className="button"
        disabled={isBroken}
        onClick={() => send({ side: 'below', stratum: ranking.length - 1 })}
      >
        last
      </button>
    </span>
  );
}
