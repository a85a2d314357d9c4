import { Fragment, useState } from 'react';
import type { Winnowing as Steps, WinnowingStep } from '../../../engine/queries/winnowing';
import { showForm } from '../../../theory/forms';
import { PictureView } from '../../drawing/PictureView';
import { Stepper } from '../../drawing/Stepper';
import { useHighlight } from '../../drawing/useHighlight';
import { useStore } from '../../store';
import { selectedOutput } from '../../store/selectors';
import { ConstraintName } from '../../ui/ConstraintName';
import { QueryStatus } from '../../worker/QueryStatus';
import { useQuery } from '../../worker/useQuery';
import { OrderNote } from './OrderNote';
import { decidingStep, exactSize, isAbridged, sizeInBrief, whatSurvives } from './words';

interface Following {
  input: number;
  output?: string;
}

export default function Winnowing() {
  const input = useStore((state) => state.selectedInput);
  const output = useStore(selectedOutput);
  const query = useQuery('winnowing', { input, output });
  return (
    <>
      {query.value && (
        <Stages winnowing={query.value} following={{ input, output }} settled={!query.pending} />
      )}
      <QueryStatus query={query} />
    </>
  );
}

function Stages({
  winnowing,
  following,
  settled,
}: {
  winnowing: Steps;
  following: Following;
  settled: boolean;
}) {
  const { steps, choice, reason } = winnowing;
  // The choice follows a constraint as the ranking moves it. One may be named Gen, so Gen's key is empty.
  const keys = steps.map(({ name }, index) => (index === 0 ? '' : name));
  const [chosen, setChosen] = useState<string>();
  const found = keys.findIndex((key) => key === chosen);
  const index = found < 0 ? decidingStep(steps) : found;
  useHighlight(steps[found]?.span);
  return (
    <>
      <Stepper
        label="Steps"
        sequence
        items={steps.map((step, at) => ({ name: step.name, detail: sizeInBrief(step, at === 0) }))}
        chosen={index}
        choose={(at) => setChosen(keys[at])}
      />
      <p className="figure-caption">
        {reason ?? <Survivors step={steps[index]} />}
        <OrderNote choice={choice} />
      </p>
      {!reason && <StepPicture following={following} step={index} enabled={settled} />}
    </>
  );
}

function Survivors({ step }: { step: WinnowingStep }) {
  const { name, size, examples, more } = step;
  return (
    <>
      <ConstraintName name={name} /> {whatSurvives(step)}{' '}
      {examples.map((form, index) => (
        <Fragment key={index}>
          {index > 0 && ', '}
          <span className="form">{showForm(form)}</span>
        </Fragment>
      ))}
      {more ? ' …' : '.'}
      {size === null && ' Counting them took too much work, and was given up.'}
      {size !== null && isAbridged(step) && ` There are exactly ${exactSize(size)}.`}
    </>
  );
}

function StepPicture({ following, step, enabled }: { following: Following; step: number; enabled: boolean }) {
  const [withCut, setWithCut] = useState(true);
  const query = useQuery('winnowingPicture', { ...following, step, withCut }, { enabled });
  const { name = '', picture } = query.value ?? {};
  const toggle = step > 0 && (
    <label>
      <input type="checkbox" checked={withCut} onChange={() => setWithCut(!withCut)} /> Show the cut
    </label>
  );
  return (
    <>
      {picture && (
        <PictureView picture={picture} name={name}>
          {toggle}
        </PictureView>
      )}
      {query.value && !picture && <p className="figure-caption">This set is too large to draw. {toggle}</p>}
      <QueryStatus query={query} />
    </>
  );
}
