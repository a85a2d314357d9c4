import './inputs.css';
import { lazy, useMemo } from 'react';
import type { Summary } from '../../engine/protocol';
import { useStore } from '../store';
import { arrange, useLayout } from '../store/layout';
import { hasMistakes } from '../store/selectors';
import { AskForm } from '../ui/AskForm';
import { Late } from '../ui/Boundary';
import { Icon } from '../ui/Icon';
import { entriesOf, type Entry } from './entries';
import { InputChips } from './InputChips';
import { selectOrAdd } from './selectOrAdd';

const InputList = lazy(() => import('./InputList'));
/** No list is offered of this many. */
const FEW_INPUTS = 4;

export function Inputs({ summary }: { summary: Summary }) {
  const verdicts = useStore((state) => state.verdicts);
  const formerWinners = useStore((state) => state.formerWinners);
  const locked = useStore(hasMistakes);
  const entries = useMemo(
    () => entriesOf(summary.inputs, verdicts, formerWinners),
    [summary, verdicts, formerWinners],
  );
  const many = entries.length > FEW_INPUTS;
  const listed = useLayout((layout) => layout.inputsListed) && many;

  function add(form: string) {
    selectOrAdd(
      summary.inputs.findIndex(({ input, heading }) => input === form || heading === form),
      form,
    );
  }

  return (
    <div className="strip inputs" role="group" aria-label="Inputs" data-listed={listed || undefined}>
      <h2>Inputs</h2>
      {listed ? (
        <div>
          <Late name="The list of inputs">
            <InputList entries={entries} />
          </Late>
        </div>
      ) : (
        <InputChips entries={entries} />
      )}
      <div className="input-actions">
        {many && <ListSwitch entries={entries} listed={listed} />}
        <AskForm label="New input" example={summary.inputs.at(0)?.input} disabled={locked} submit={add}>
          <Icon name="plus" />
          <span>
            Add <span className={many ? 'visually-hidden' : undefined}>an input</span>
          </span>
        </AskForm>
      </div>
    </div>
  );
}

/** It also tells what may have happened to the inputs that are out of sight. */
function ListSwitch({ entries, listed }: { entries: Entry[]; listed: boolean }) {
  const missed = entries.filter(({ standing }) => standing === 'missed').length;
  const changed = entries.filter(({ former }) => former !== undefined).length;
  return (
    <button
      className="button quiet list-switch"
      aria-expanded={listed}
      title="List the inputs with their winners"
      onClick={() => arrange('inputsListed', !listed)}
    >
      All {entries.length} <span className="visually-hidden">inputs</span>
      {changed > 0 && <span className="new-winner">{changed} changed</span>}
      {missed > 0 && (
        <span className="bad">
          <Icon name="cross" label="not derived:" />
          {missed}
        </span>
      )}
      <Icon name={listed ? 'up' : 'down'} />
    </button>
  );
}
