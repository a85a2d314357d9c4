import './weights.css';
import { useState } from 'react';
import type { Summary } from '../../engine/protocol';
import { THEORIES, type Theory, type Weighting } from '../../language/theories';
import { setTheory } from '../../language/weight-edits';
import { readDecimal, writeDecimal } from '../../util/decimal';
import { useStore } from '../store';
import { hasMistakes } from '../store/selectors';
import { ConstraintName } from '../ui/ConstraintName';
import { applyWeights } from './applyWeights';

const TITLES: Record<Theory, string> = {
  ot: 'Optimality Theory',
  harmonic: 'Harmonic Grammar',
  maxent: 'MaxEnt',
  noisy: 'Noisy Harmonic Grammar',
  stochastic: 'Stochastic OT',
};
const LEAST_RANGE = 10;

interface Props {
  summary: Summary;
  weighting: Weighting;
}

/** The choice of theory, and unless that is OT, a slider for each constraint. */
export default function WeightsBar(props: Props) {
  // A theory that does not suit the text is a mistake, and the way back must stay open.
  const theory = useStore((state) => state.described?.summary.weighting?.theory) ?? props.weighting.theory;
  function choose(name: string) {
    const { text, edit } = useStore.getState();
    edit(setTheory(text, THEORIES.find((one) => one === name) ?? theory));
  }
  return (
    <div className="strip weights-bar">
      <h2>{props.weighting.theory === 'ot' ? 'Theory' : 'Weights'}</h2>
      <div className="weights">
        <select aria-label="Theory" value={theory} onChange={({ target }) => choose(target.value)}>
          {THEORIES.map((one) => (
            <option key={one} value={one}>
              {TITLES[one]}
            </option>
          ))}
        </select>
        {props.weighting.theory !== 'ot' && <Sliders {...props} />}
      </div>
    </div>
  );
}

function Sliders({ summary, weighting }: Props) {
  const locked = useStore(hasMistakes);
  const [written, setWritten] = useState<{ text: string; values: Map<string, string> }>();
  // A change shows at once, before the engine has read the new text.
  const isAhead = useStore((state) => state.text === written?.text && state.sound?.text !== state.text);
  const values =
    isAhead && written ? written.values : new Map(weighting.weights.map(({ name, value }) => [name, value]));
  // The scale only grows, so that it holds still under the pointer.
  const [range, setRange] = useState(LEAST_RANGE);
  const largest = Math.max(...[...values.values()].map((value) => Math.abs(Number(value))));
  if (largest > range)
    setRange(Math.min(Number.MAX_VALUE, LEAST_RANGE * Math.ceil((1.5 * largest) / LEAST_RANGE)));
  const mayBeNegative = summary.listed || weighting.theory === 'stochastic';
  const least = [...values.values()].some((value) => value.startsWith('-')) ? -range : 0;

  function set(name: string, value: string) {
    const next = new Map(values).set(name, value);
    const changed = weighting.isWritten
      ? [{ name, value }]
      : [...next].map(([name, value]) => ({ name, value }));
    setWritten({ text: applyWeights(weighting.theory, changed), values: next });
  }
  return summary.constraints.map(({ name, description }) => (
    <fieldset
      key={name}
      className="weight"
      aria-label={name}
      title={description || undefined}
      disabled={locked}
    >
      <ConstraintName name={name} />
      <input
        type="range"
        aria-label={`Weight of ${name}`}
        min={least}
        max={range}
        step={0.1}
        value={values.get(name) ?? 0}
        onChange={({ target }) => set(name, target.value)}
      />
      <WeightField name={name} value={values.get(name)} mayBeNegative={mayBeNegative} set={set} />
    </fieldset>
  ));
}

interface FieldProps {
  name: string;
  value?: string;
  mayBeNegative: boolean;
  set(name: string, value: string): void;
}

/** What is typed goes into the text as soon as it is a weight. */
function WeightField({ name, value = '', mayBeNegative, set }: FieldProps) {
  const [typed, setTyped] = useState<string>();
  function weightIn(text: string): string | undefined {
    const decimal = readDecimal(text.trim());
    return decimal && (mayBeNegative || decimal.units >= 0n) ? writeDecimal(decimal) : undefined;
  }
  return (
    <input
      aria-label={`Weight of ${name}, typed`}
      aria-invalid={typed !== undefined && weightIn(typed) === undefined}
      placeholder="none"
      value={typed ?? value}
      onBlur={() => setTyped(undefined)}
      onChange={({ target }) => {
        setTyped(target.value);
        const weight = weightIn(target.value);
        if (weight !== undefined) set(name, weight);
      }}
    />
  );
}
