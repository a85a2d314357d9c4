import './constraints.css';
import { useEffect, useRef, useState } from 'react';
import { addConstraint, addStandard } from '../../language/edits';
import { NOT_STRINGS, type Offer } from '../../language/standard/offers';
import { useStore } from '../store';
import { announce } from '../store/messages';
import { ConstraintName } from '../ui/ConstraintName';
import type { DialogProps } from '../ui/Dialog';
import { Icon } from '../ui/Icon';
import { VERBATIM } from '../ui/verbatim';
import { QueryStatus } from '../worker/QueryStatus';
import { findOffers } from './finding';
import { useOffers } from './useOffers';

const FOR_LISTED = 'A tableau by hand needs no definitions. Add a column in the tableau itself.';

function add({ name, description, body, genLine, isWrittenOut }: Offer) {
  const { text, edit } = useStore.getState();
  edit(
    isWrittenOut && body
      ? addConstraint(text, { name, description, body })
      : addStandard(text, name, genLine),
  );
  announce(
    `${name} is added, at the bottom of the ranking${genLine ? `, with “${genLine}” under “gen”` : ''}.`,
  );
}

export default function ConstraintPalette({ close }: DialogProps) {
  const { offers, query, isForStrings, isListed } = useOffers();
  const [sought, setSought] = useState('');
  const search = useRef<HTMLInputElement>(null);
  useEffect(() => search.current?.focus(), []);
  const found = offers && findOffers(offers, sought);

  return (
    <section
      className="offers"
      aria-label="Constraints to add"
      onKeyDown={({ key }) => key === 'Escape' && close()}
    >
      <div className="offers-head">
        <input
          ref={search}
          className="field"
          type="search"
          aria-label="Find a constraint"
          placeholder="Find a constraint: coda, voice, foot"
          value={sought}
          onChange={({ target }) => setSought(target.value)}
          {...VERBATIM}
        />
        <button className="button quiet" onClick={close}>
          <Icon name="cross" label="Close the list of constraints" />
        </button>
      </div>
      <div key={sought} className="offers-list" role="group" aria-label="Standard constraints" tabIndex={0}>
        {!isForStrings && <p>{isListed ? FOR_LISTED : NOT_STRINGS}</p>}
        {query.failure && <QueryStatus query={query} />}
        {offers && <p className="muted">Each joins the ranking at the bottom. Drag it up from there.</p>}
        {found?.length === 0 && (
          <p role="status">None of these has those words. Help shows how to write your own.</p>
        )}
        {[...new Set(found?.map(({ group }) => group))].map((group) => (
          <div key={group}>
            <h2>{group}</h2>
            <ul aria-label={group}>
              {found
                ?.filter((offer) => offer.group === group)
                .map((offer) => (
                  <Row key={offer.name} offer={offer} />
                ))}
            </ul>
          </div>
        ))}
      </div>
    </section>
  );
}

function Row({ offer }: { offer: Offer }) {
  const { name, description, body, lack, genLine, isIdle, isWrittenOut, present } = offer;
  const canAdd = Boolean(body || genLine || isIdle);
  return (
    <li className={canAdd ? undefined : 'muted'}>
      <div>
        <p title={body}>
          <ConstraintName name={name} /> {description}
        </p>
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
        {isWrittenOut && body && (
          <p className="offer-note">Its definition lists the consonants that you have now.</p>
        )}
        {present && present !== name && <p className="offer-note">It is there as {present}.</p>}
      </div>
      {/* One button for both states, so that the focus stays on it. */}
      {(canAdd || present) && (
        <button
          className={present ? 'button quiet' : 'button'}
          aria-label={present ? `${name} is in the text` : `Add ${name}`}
          aria-disabled={!canAdd}
          onClick={() => canAdd && add(offer)}
        >
          {present ? (
            <>
              <Icon name="check" /> In the text
            </>
          ) : (
            'Add'
          )}
        </button>
      )}
    </li>
  );
}
