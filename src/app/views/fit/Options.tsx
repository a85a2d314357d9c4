import type { Theory } from '../../../language/theories';
import type { FitOptions } from '../../../theory/fit/results';
import { choose, useFitting } from './run';

const FOLDS = 5;

/** Those of the choices that this theory's fit takes. */
export function optionsFor(
  theory: Theory,
  listed: boolean,
  { magri, test, folds, negative }: FitOptions,
): FitOptions {
  if (theory === 'harmonic') return {};
  return theory === 'maxent' ? { test, folds, negative: listed && negative } : { magri };
}

export function Options({ theory, listed }: { theory: Theory; listed: boolean }) {
  const { magri, test, folds, negative } = useFitting((state) => state.options);
  if (theory === 'harmonic') return null;
  if (theory !== 'maxent')
    return <Choice label="Magri’s update" on={magri} set={(on) => choose({ magri: on })} />;
  return (
    <details>
      <summary>Tests and options</summary>
      <Choice
        label="Test each constraint by a refit without it"
        on={test}
        set={(on) => choose({ test: on })}
      />
      <Choice
        label={`Cross-validate in ${FOLDS} folds`}
        on={folds !== undefined}
        set={(on) => choose({ folds: on ? FOLDS : undefined })}
      />
      {listed && (
        <Choice label="Allow negative weights" on={negative} set={(on) => choose({ negative: on })} />
      )}
    </details>
  );
}

function Choice({ label, on = false, set }: { label: string; on?: boolean; set(on: boolean): void }) {
  return (
    <label>
      <input type="checkbox" checked={on} onChange={() => set(!on)} /> {label}
    </label>
  );
}
