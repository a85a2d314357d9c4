import { openExample } from '../session/opening';
import { announce } from '../store/messages';
import { showHelp } from './helpState';
import { pageOf, type Place } from './manual';
import { Prose } from './Prose';
import { analysisIn } from './sections';
import { useArrival } from './useArrival';

const { sections } = pageOf('tutorial');
const LAST = sections.length - 1;

/** Step 0 is the introduction. After the last comes the page on starting an analysis of one's own. */
function showStep(step: number) {
  showHelp(step > LAST ? { page: 'starting' } : { page: 'tutorial', slug: sections[step].slug });
}

async function startEmpty() {
  await openExample('');
  showStep(1);
}

/** The one page of the manual that is shown a section at a time. */
export function Tutorial({ place }: { place: Place }) {
  const step = Math.max(
    0,
    sections.findIndex(({ slug }) => slug === place.slug),
  );
  const { title, body } = sections[step];
  const page = useArrival(place);
  const analyses = {
    action: 'Open this step as a new analysis',
    title: `Tutorial, step ${step}`,
    earlier: analysisIn(sections[step - 1]?.body ?? '') ?? '',
    opened: () => announce(`Step ${step} is open as a new analysis.`),
  };
  return (
    <>
      <article ref={page} key={step} className="help-page" aria-label="Tutorial" tabIndex={0}>
        <h2 tabIndex={-1}>{title}</h2>
        <Prose markdown={body} page="tutorial" analyses={analyses} />
        {step === 0 && (
          <>
            <button className="button primary" onClick={() => void startEmpty()}>
              Start with an empty analysis
            </button>
            <p className="muted">What you have open now stays among your analyses.</p>
          </>
        )}
      </article>
      <div className="tutorial-foot">
        <button className="button" disabled={step === 0} onClick={() => showStep(step - 1)}>
          Previous
        </button>
        <span className="muted">{step > 0 && `Step ${step} of ${LAST}`}</span>
        <button className={step ? 'button primary' : 'button'} onClick={() => showStep(step + 1)}>
          {step < LAST ? 'Next' : 'Finish'}
        </button>
      </div>
    </>
  );
}
