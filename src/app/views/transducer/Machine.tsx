import { useMemo, useState } from 'react';
import type { Diagram } from '../../../gen/strings/compile/diagram';
import type { MarksRead } from '../../../gen/strings/compile/whole-grammar';
import { writeForm } from '../../../language/quotes';
import { counted } from '../../../language/text';
import { showForm } from '../../../theory/forms';
import type { Graph } from '../../drawing/graph';
import { GraphFigure } from '../../drawing/GraphFigure';
import { useStore } from '../../store';
import { QueryStatus } from '../../worker/QueryStatus';
import { useQuery } from '../../worker/useQuery';
import { Export } from './Export';
import { Question, useAsked } from './Question';

export function Machine() {
  const [extraMarks, setExtraMarks] = useState<string[]>([]);
  const marks: MarksRead = extraMarks.length > 0 ? 'all' : 'used';
  const machine = useQuery('transducer', { marks }, { long: true });
  const selected = useStore((state) => state.sound?.summary.inputs.at(state.selectedInput)?.input);
  const [input, setInput] = useAsked(selected === undefined ? '' : writeForm(selected));
  const isReady = machine.value !== undefined && !machine.pending;
  const run = useQuery('transduce', { input, marks }, { long: true, enabled: isReady });
  const { diagram, unread = [] } = machine.value ?? {};
  const path = isReady && !run.pending ? run.value?.path : undefined;
  const graph = useMemo(() => diagram && graphOf(diagram, path ?? []), [diagram, path]);
  const optional = marks === 'all' ? extraMarks : unread;

  return (
    <>
      <div className="transducer-row transducer-facts">
        {machine.value && (
          <p>
            The whole grammar: <strong>{counted(machine.value.states, 'state')}</strong>,{' '}
            {counted(machine.value.arcs, 'arc')}
          </p>
        )}
        {optional.length > 0 && (
          <label>
            <input
              type="checkbox"
              checked={marks === 'all'}
              onChange={({ target }) => setExtraMarks(target.checked ? unread : [])}
            />
            <span>
              Also read inputs that hold <span className="form">“{optional.join(' ')}”</span>
            </span>
          </label>
        )}
        {machine.value && <Export marks={marks} />}
      </div>
      <QueryStatus query={machine} />
      {machine.value && (
        <Question label="Input" asked={input} action="Run" ask={setInput}>
          <output className="form" aria-label="Outputs" aria-busy={machine.pending || run.pending}>
            {run.value && outputsText(run.value)}
          </output>
        </Question>
      )}
      {isReady && <QueryStatus query={run} />}
      {graph && <GraphFigure name="Transducer" graph={graph} />}
      {machine.value && !graph && (
        <p className="muted">This machine is too large to draw. It can still be run and saved.</p>
      )}
    </>
  );
}

function outputsText({
  winners,
  more,
  infinite,
}: {
  winners: string[];
  more: boolean;
  infinite: boolean;
}): string {
  if (winners.length === 0) return 'Gen has no candidate for this input.';
  const rest = infinite ? ', and infinitely many more' : ', and more';
  return `→ ${winners.map(showForm).join(' ~ ')}${more ? rest : ''}`;
}

function graphOf({ final, arcs }: Diagram, path: readonly number[]): Graph {
  const passed = new Set(path);
  const taken = new Set(path.slice(1).map((to, at) => `${path[at]} ${to}`));
  return {
    nodes: final.map((isFinal, state) => ({
      label: String(state),
      final: isFinal,
      start: state === 0 ? '' : undefined,
      emphasis: passed.has(state) ? ['traced'] : [],
    })),
    arcs: arcs.map((arc) => ({ ...arc, emphasis: taken.has(`${arc.from} ${arc.to}`) ? ['traced'] : [] })),
  };
}
