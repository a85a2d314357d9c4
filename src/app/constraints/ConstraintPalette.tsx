import './constraints.css';
import { useState } from 'react';
import { addStandard } from '../../language/edits';
import type { Offer } from '../../language/standard/offers';
import { useStore } from '../store';
import { announce } from '../store/messages';
import { hasMistakes } from '../store/selectors';
import { ConstraintName } from '../ui/ConstraintName';
import { Dialog, type DialogProps } from '../ui/Dialog';
import { Icon } from '../ui/Icon';
import { QueryStatus } from '../worker/QueryStatus';
import { useQuery } from '../worker/useQuery';

export default function ConstraintPalette({ close }: DialogProps) {
  const broken = useStore(hasMistakes);
  const paused = useStore((state) => state.paused !== null);
  const isRead = useStore((state) => state.sound?.text === state.text);
  const query = useQuery('commonConstraints', {}, { enabled: isRead });
  const [sought, setSought] = useState('');
  const offers = isRead && !query.pending ? query.value : undefined;
  const found = offers?.filter(({ name, description, group }) =>
    `${name} ${description} ${group}`.toLowerCase().includes(sought.trim().toLowerCase()),
  );

  function add({ name, genLine }: Offer) {
    const { text, edit } = useStore.getState();
    edit(addStandard(text, name, genLine));
    close();
    announce(
      `${name} is added, at the bottom of the ranking${genLine ? `, with “${genLine}” under “gen”` : ''}.`,
    );
  }

  return (
    <Dialog title="Add a constraint" wide close={close}>
      <div className="offers" data-listing={(!broken && !paused && !query.failure) || undefined}>
        {broken || paused ? (
          <p className="failure">
            {broken ? 'Mend the mistakes in the text first' : 'Run the analysis first'}, so that definitions
            can be fitted to it.
          </p>
        ) : (
          !query.failure && (
            <div className="offers-lead">
              <p className="muted">These need no defining. Each joins the ranking at the bottom.</p>
              <input
                className="field"
                type="search"
                aria-label="Find a constraint"
                placeholder="Find: coda, voice, align"
                value={sought}
                onChange={({ target }) => setSought(target.value)}
              />
            </div>
          )
        )}
        <QueryStatus query={query} />
        {found?.length === 0 && (
          <p role="status">None of these has those words. Help shows how to write your own.</p>
        )}
        {[...new Set(found?.map(({ group }) => group))].map((group) => (
          <div key={group}>
            <h3>{group}</h3>
            <ul aria-label={group}>
              {found
                ?.filter((offer) => offer.group === group)
                .map((offer) => (
                  <Row key={offer.name} offer={offer} add={add} />
                ))}
            </ul>
          </div>
        ))}
      </div>
    </Dialog>
  );
}

function Row({ offer, add }: { offer: Offer; add(offer: Offer): void }) {
  const { name, description, body, lack, genLine, present } = offer;
  return (
    <li className={body || genLine ? undefined : 'muted'}>
      <ConstraintName name={name} />
      <div>
        <p>{description}</p>
        {body && <code className="offer-body">{body}</code>}
        {genLine && (
          <p className="offer-note">
            Also adds <code>{genLine}</code> under <code>gen</code>.
          </p>
        )}
        {lack && !genLine && (
          <p className="offer-note">
            {lack.split('`').map((part, index) => (index % 2 ? <code key={index}>{part}</code> : part))}
          </p>
        )}
      </div>
      {(body || genLine) && (
        <button className="button" aria-label={`Add ${name}`} onClick={() => add(offer)}>
          Add
        </button>
      )}
      {present && (
        <span className="offer-present">
          <Icon name="check" /> {present === name ? 'In the text' : `In the text as ${present}`}
        </span>
      )}
    </li>
  );
}
