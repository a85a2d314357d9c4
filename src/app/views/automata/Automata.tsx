import { useState } from 'react';
import { listInWords } from '../../../language/text';
import { Stepper } from '../../drawing/Stepper';
import { useHighlight } from '../../drawing/useHighlight';
import { useStore } from '../../store';
import { selectedOutput } from '../../store/selectors';
import { ConstraintName } from '../../ui/ConstraintName';
import { QueryStatus } from '../../worker/QueryStatus';
import { useQuery } from '../../worker/useQuery';
import { OrderNote } from '../winnowing/OrderNote';
import AutomatonFigure from './AutomatonFigure';
import { harmony } from './automatonGraph';

/** No constraint's name has a space in it. */
const [PRODUCT, GEN] = ['the product', 'the gen'];

export default function Automata() {
  const constraints = useStore((state) => state.sound?.summary.constraints);
  const names = constraints?.map(({ name }) => name) ?? [];
  const keys = [PRODUCT, GEN, ...names];
  const [chosen, setChosen] = useState(PRODUCT);
  const index = Math.max(0, keys.indexOf(chosen));
  return (
    <>
      <Stepper
        label="Automata"
        items={['Product', 'Gen', ...names].map((name) => ({ name }))}
        chosen={index}
        choose={(at) => setChosen(keys[at])}
      />
      {index === 0 ? <Product /> : <Single constraint={chosen === GEN ? null : chosen} />}
    </>
  );
}

function Single({ constraint }: { constraint: string | null }) {
  const query = useQuery('automaton', { constraint });
  const { value } = query;
  useHighlight(value?.span);
  return (
    <>
      {value && (
        <>
          <p className="figure-caption">
            {value.constraint === null
              ? 'Gen, for any input. A bare name is kept as it is, x:y turns x into y, and ∅ is nothing.'
              : 'Each −1 is a violation, and a candidate takes its best path. A bare name is an output.'}
            {value.reach !== undefined &&
              ` No finite automaton counts alignment: this one stops at ${value.reach}, and Eval counts as far as it needs.`}
          </p>
          <AutomatonFigure picture={value.picture} name={`The automaton of ${value.constraint ?? 'Gen'}`} />
        </>
      )}
      <QueryStatus query={query} />
    </>
  );
}

function Product() {
  const input = useStore((state) => state.selectedInput);
  const output = useStore(selectedOutput);
  const query = useQuery('product', { input, output });
  const { value } = query;
  return (
    <>
      {value && (
        <>
          <p className="figure-caption">
            <ConstraintName name={['Gen', ...value.criteria].join(' × ')} /> for{' '}
            <span className="form">{value.heading}</span>.
            {value.cost.length > 0 && (
              <>
                {' '}
                Best path: <span className="form harmony">{harmony(value.cost)}</span>. A state shows the best
                harmony that reaches it, and an arc what it adds.
              </>
            )}
            {value.notByTotal.length > 0 &&
              ` Harmonies are plain totals, but the best paths follow the limit or direction of ${listInWords(value.notByTotal)}.`}
            {value.cutShort.length > 0 &&
              ` Off the best paths, ${listInWords(value.cutShort)} may be worse than is shown.`}
            <OrderNote choice={value.choice} />
          </p>
          <AutomatonFigure picture={value.picture} name={`The product for ${value.heading}`} />
        </>
      )}
      <QueryStatus query={query} />
    </>
  );
}
