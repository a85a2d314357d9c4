import { useState } from 'react';
import { counted } from '../../language/text';
import { useStore, type State } from '../store';
import { useActivities } from '../store/activities';
import { hasMistakes } from '../store/selectors';
import { WorkInHand } from '../ui/WorkInHand';
import { BudgetDialog } from './BudgetDialog';

function attestedInWords(state: State): string {
  if (hasMistakes(state)) return '';
  const { sound, verdicts } = state;
  const told = sound?.summary.inputs.flatMap(({ attested }, index) =>
    attested.length ? [verdicts.at(index)] : [],
  );
  if (!told?.length) return '';
  const waiting = told.filter((verdict) => !verdict).length;
  if (waiting) return `${counted(waiting, 'attested output')} still to check`;
  const met = told.filter((verdict) => verdict?.ok && verdict.value.met).length;
  return `${met} of ${counted(told.length, 'attested output')} derived`;
}

function mistakesInWords({ described }: State): string {
  if (!described) return '';
  const { diagnostics } = described.summary;
  const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
  const warnings = diagnostics.length - errors;
  const mistakes = `${errors ? counted(errors, 'mistake') : 'no mistakes'} in the text`;
  return warnings ? `${mistakes} · ${counted(warnings, 'warning')}` : mistakes;
}

function standing(state: State): string {
  if (state.paused) return 'Paused';
  if (hasMistakes(state)) return state.sound ? 'Old results' : 'No results';
  const unanswered = state.verdicts.filter((verdict) => verdict?.ok === false).length;
  if (unanswered) return `No answer for ${counted(unanswered, 'input')}`;
  if (state.tableau?.ok === false) return 'No tableau';
  if (!state.sound) return '';
  return state.sound.summary.inputs.every((_, index) => state.verdicts[index]) ? 'Exact' : 'Working…';
}

export function StatusBar() {
  const attested = useStore(attestedInWords);
  const mistakes = useStore(mistakesInWords);
  const state = useStore(standing);
  const seconds = useStore((state) => state.seconds);
  const activities = useActivities();
  const [budgeting, setBudgeting] = useState(false);
  return (
    <footer className="status-bar">
      <span className="status-tally">
        <span>{attested}</span>{' '}
        <span>
          {attested && mistakes && '· '}
          {mistakes}
        </span>
      </span>
      {activities.length ? <WorkInHand activities={activities} /> : <span>{state}</span>}
      <button className="button quiet" onClick={() => setBudgeting(true)}>
        Limit: {seconds} s
      </button>
      {budgeting && <BudgetDialog close={() => setBudgeting(false)} />}
    </footer>
  );
}
