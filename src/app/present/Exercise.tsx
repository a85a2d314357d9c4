import { counted } from '../../language/text';
import { RankingBar } from '../ranking/RankingBar';
import { useStore, type Described } from '../store';
import { ConstraintName } from '../ui/ConstraintName';
import { Icon } from '../ui/Icon';
import { Board } from './Board';
import { Frame } from './Frame';
import { InputPicker } from './InputPicker';

export function Exercise() {
  const sound = useStore((state) => state.sound);
  const canUndo = useStore((state) => state.past.length > 0);
  const { undo, setMode } = useStore.getState();
  const actions = (
    <>
      <button className="button" disabled={!canUndo} onClick={undo}>
        Undo
      </button>
      <button className="button quiet" onClick={() => setMode(null)}>
        Open the workbench
      </button>
    </>
  );
  return (
    <Frame actions={actions}>
      {sound && (
        <>
          <Task {...sound} />
          <RankingBar summary={sound.summary} />
          <InputPicker summary={sound.summary} withAttested />
        </>
      )}
      <div className="stage-body">
        <Board />
        {sound && <Constraints {...sound} />}
      </div>
    </Frame>
  );
}

function Task({ summary }: Described) {
  const verdicts = useStore((state) => state.verdicts);
  const data = [...summary.inputs.keys()].filter((index) => summary.inputs[index].attested.length > 0);
  const open = data.filter((index) => {
    const verdict = verdicts.at(index);
    return !(verdict?.ok && verdict.value.met);
  });
  const solved = data.length > 0 && open.length === 0;
  const known = data.every((index) => verdicts.at(index));
  function showNextWrong() {
    const { selectedInput, selectInput } = useStore.getState();
    selectInput(open.find((index) => index > selectedInput) ?? open[0]);
  }

  return (
    <div className="task" data-solved={solved || undefined}>
      <p role="status">
        {solved ? (
          <>
            <Icon name="check" /> <b>Solved.</b> Your ranking gives every attested form.
          </>
        ) : (
          <b>
            {known ? `${data.length - open.length} of ${counted(data.length, 'form')} right.` : 'Checking…'}
          </b>
        )}
      </p>
      {!solved && (
        <p className="task-help">
          Drag the constraints, strongest first, until every form shows <Icon name="check" label="a tick" />.
        </p>
      )}
      {known && open.length > 0 && (
        <button className="button" onClick={showNextWrong}>
          Show a wrong form
        </button>
      )}
    </div>
  );
}

/** In alphabetical order, since a file often declares its constraints in the order of the answer. */
function Constraints({ text, summary }: Described) {
  const constraints = summary.constraints.toSorted((a, b) => a.name.localeCompare(b.name, 'en'));
  return (
    <section className="stage-side" aria-label="How to read it" tabIndex={0}>
      <h2>The constraints</h2>
      <dl>
        {constraints.map(({ name, description, span }) => (
          <div key={name}>
            <dt>
              <ConstraintName name={name} />
            </dt>
            <dd>{description || <code>{text.slice(span.from, span.to).split(/\s=\s/).at(1)}</code>}</dd>
          </div>
        ))}
      </dl>
      <h2>The signs</h2>
      <p>
        <Icon name="hand" label="The hand" /> points to the winner, and <Icon name="frown" label="a frown" />{' '}
        marks an attested form that loses. Each * is a violation, and <span className="fatal">!</span> is the
        one that rules a candidate out.
      </p>
    </section>
  );
}
