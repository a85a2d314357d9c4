import './typology.css';
import { Fragment, useMemo, useState } from 'react';
import type { Summary } from '../../../engine/protocol';
import { counted } from '../../../language/text';
import type { Language } from '../../../theory/typology/results';
import { useStore } from '../../store';
import { resultsAreOld } from '../../store/selectors';
import { roughNumber } from '../../ui/words';
import { QueryStatus } from '../../worker/QueryStatus';
import { HasseFigure, useNames } from '../ranking/HasseFigure';
import { ConditionText } from '../ranking/Names';
import { languageInForce } from './current';
import { Implications } from './Implications';
import { Languages } from './Languages';
import { useTypology, type Found } from './useTypology';

const PARTS = ['Languages', 'Conditions', 'Implications'] as const;
const LONGEST_NUMBER = 18;

export default function TypologyView() {
  const summary = useStore((state) => state.sound?.summary);
  return summary && <Typology summary={summary} />;
}

function Typology({ summary }: { summary: Summary }) {
  const [allOrders, setAllOrders] = useState(false);
  const [part, setPart] = useState<(typeof PARTS)[number]>('Languages');
  const old = useStore(resultsAreOld);
  const names = useNames(summary.constraints);
  const { query, found, fresh } = useTypology(allOrders);
  const current = useMemo(
    () => (found && fresh ? languageInForce(found.languages, summary.ranking) : -1),
    [found, fresh, summary.ranking],
  );
  if (!found) return <QueryStatus query={query} />;
  const language = current < 0 ? undefined : found.languages[current];

  return (
    <div className="typology" aria-busy={!fresh}>
      <div className="typology-bar">
        <p role={query.pending ? undefined : 'status'}>{headline(found)}</p>
        {(found.frame.apriori || allOrders) && (
          <label>
            <input type="checkbox" checked={!allOrders} onChange={() => setAllOrders(!allOrders)} /> Obey
            “always” lines
          </label>
        )}
        <div role="group" aria-label="Part of the typology">
          {PARTS.map((name) => (
            <button
              key={name}
              className="button quiet"
              aria-pressed={name === part}
              onClick={() => setPart(name)}
            >
              {name}
            </button>
          ))}
        </div>
      </div>
      <QueryStatus query={query} />
      {found.frame.undecided.map((doubt) => (
        <p key={doubt} className="failure">
          {doubt}
        </p>
      ))}
      {part === 'Languages' && <Languages found={found} current={current} locked={old || !fresh} />}
      {part === 'Conditions' && language && (
        <HasseFigure
          name={`Ranking conditions of language ${current + 1}`}
          names={names}
          conditions={language.conditions}
        />
      )}
      {part !== 'Implications' && <Chosen language={language} number={current + 1} />}
      {part === 'Implications' &&
        (found.tOrder ? (
          <Implications inputs={found.frame.inputs} tOrder={found.tOrder} />
        ) : (
          <p className="muted">Implications are known only once every language has been found.</p>
        ))}
    </div>
  );
}

function numberText(digits: string): string {
  return digits.length <= LONGEST_NUMBER ? BigInt(digits).toLocaleString('en') : roughNumber(digits);
}

function headline({ frame, languages, tOrder }: Found): string {
  const orders = `${numberText(frame.orders)} total ${frame.orders === '1' ? 'order' : 'orders'}`;
  return `${counted(languages.length, 'language')}${tOrder ? '' : ' so far,'} from ${orders}`;
}

function Chosen({ language, number }: { language?: Language; number: number }) {
  if (!language)
    return (
      <p className="typology-chosen muted">Choose a language to apply its ranking and see its conditions.</p>
    );
  const { conditions, sufficient, rankings } = language;
  return (
    <p className="typology-chosen">
      <span className="muted">
        Language {number} ({numberText(rankings)} of the orders){' '}
        {conditions.length > 0 ? 'needs ' : 'needs no one ranking'}
      </span>
      {conditions.map((condition, at) => (
        <Fragment key={at}>
          {at > 0 && ' '}
          <span className="typology-condition">
            <ConditionText condition={condition} />
            {at < conditions.length - 1 && ';'}
          </span>
        </Fragment>
      ))}
      {!sufficient && (
        <span className="muted">. What else it needs depends on how its winners are aligned.</span>
      )}
    </p>
  );
}
