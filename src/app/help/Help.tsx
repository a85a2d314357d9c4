import './help.css';
import { useState, type KeyboardEvent } from 'react';
import { counted } from '../../language/text';
import { Icon } from '../ui/Icon';
import { Article } from './Article';
import { closeHelp, goBack, showHelp, useHelp } from './helpState';
import { pageOf, PAGES } from './manual';
import { search } from './search';
import { Tutorial } from './Tutorial';

/** The manual, beside the text, so that one can read and type at once. */
export default function Help() {
  const trail = useHelp((state) => state.trail);
  // Going anywhere ends the search.
  const [typed, setTyped] = useState({ query: '', trail });
  const query = typed.trail === trail ? typed.query : '';
  const place = trail[trail.length - 1];
  const { id } = pageOf(place.page);

  function onKeyDown({ key }: KeyboardEvent) {
    if (key !== 'Escape') return;
    if (query) setTyped({ query: '', trail });
    else closeHelp();
  }

  function openFirst({ key }: KeyboardEvent) {
    const first = key === 'Enter' && search(PAGES, query).at(0);
    if (first) showHelp(first.place);
  }

  return (
    <section className="help" aria-label="Help" onKeyDown={onKeyDown}>
      <div className="help-tools">
        <input
          className="field"
          type="search"
          aria-label="Search the manual"
          placeholder="Search the manual"
          value={query}
          onChange={({ target }) => setTyped({ query: target.value, trail })}
          onKeyDown={openFirst}
        />
        <button className="button quiet" onClick={closeHelp}>
          <Icon name="cross" label="Close Help" />
        </button>
        <select
          className="field"
          aria-label="Page"
          value={id}
          onChange={({ target }) => showHelp({ page: target.value })}
        >
          {PAGES.map(({ id, title }) => (
            <option key={id} value={id}>
              {title}
            </option>
          ))}
        </select>
        <button className="button quiet" disabled={trail.length === 1} onClick={goBack}>
          <Icon name="leftward" label="Back" />
        </button>
      </div>
      {query.trim() ? (
        <Hits query={query} />
      ) : id === 'tutorial' ? (
        <Tutorial place={place} />
      ) : (
        <Article place={place} />
      )}
    </section>
  );
}

function Hits({ query }: { query: string }) {
  const hits = search(PAGES, query);
  return (
    <div key={query} className="help-page help-hits">
      <p className="muted" role="status">
        {hits.length ? counted(hits.length, 'section') : 'No section has all of those words.'}
      </p>
      <ul aria-label="Sections found">
        {hits.map(({ place, path, excerpt: [before, match, after] }) => (
          <li key={`${place.page} ${place.slug}`}>
            <button onClick={() => showHelp(place)}>
              <span className="form">{path.join(' › ')}</span>
              <span className="muted">
                {before}
                <mark>{match}</mark>
                {after}
              </span>
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}
