import './help.css';
import { useEffect, useState } from 'react';
import { counted } from '../../language/text';
import { Dialog, type DialogProps } from '../ui/Dialog';
import { Icon } from '../ui/Icon';
import { pageOf, PAGES, type Place } from './manual';
import { Prose } from './Prose';
import { search } from './search';
import { showTutorial } from './tutorialState';

/** Help opens where it was left. */
let lastPlace: Place = { page: 'language' };

type Go = (place: Place) => void;

export default function Help({ close, start = lastPlace }: DialogProps & { start?: Place }) {
  const [trail, setTrail] = useState([start]);
  const [query, setQuery] = useState('');
  const place = trail[trail.length - 1];
  useEffect(() => {
    lastPlace = place;
  }, [place]);

  function go(next: Place) {
    setQuery('');
    setTrail([...trail, next]);
  }

  return (
    <Dialog title="Help" wide close={close}>
      <div className="help">
        <div className="help-tools">
          <button
            className="button"
            disabled={trail.length === 1}
            onClick={() => setTrail(trail.slice(0, -1))}
          >
            <Icon name="leftward" label="Back" />
          </button>
          <input
            className="field"
            type="search"
            aria-label="Search the manual"
            placeholder="Search the manual"
            value={query}
            onChange={({ target }) => setQuery(target.value)}
          />
          <select
            className="field"
            aria-label="Page"
            value={place.page}
            onChange={({ target }) => go({ page: target.value })}
          >
            {PAGES.map(({ id, title }) => (
              <option key={id} value={id}>
                {title}
              </option>
            ))}
          </select>
        </div>
        <Contents place={place} go={go} />
        {query.trim() ? <Hits query={query} go={go} /> : <Article place={place} go={go} close={close} />}
      </div>
    </Dialog>
  );
}

function Contents({ place, go }: { place: Place; go: Go }) {
  return (
    <nav className="help-contents" aria-label="Contents">
      <ul>
        {PAGES.map(({ id, title, sections }) => (
          <li key={id}>
            <button aria-current={id === place.page ? 'page' : undefined} onClick={() => go({ page: id })}>
              {title}
            </button>
            {id === place.page && (
              <ul>
                {sections
                  .filter(({ level }) => level === 2)
                  .map(({ slug, title }) => (
                    <li key={slug}>
                      <button onClick={() => go({ page: id, slug })}>{title}</button>
                    </li>
                  ))}
              </ul>
            )}
          </li>
        ))}
      </ul>
    </nav>
  );
}

function Hits({ query, go }: { query: string; go: Go }) {
  const hits = search(PAGES, query);
  return (
    <div className="help-page help-hits">
      <p className="muted" role="status">
        {hits.length ? counted(hits.length, 'section') : 'No section has all of those words.'}
      </p>
      <ul aria-label="Sections found">
        {hits.map(({ place, path, excerpt: [before, match, after] }) => (
          <li key={`${place.page} ${place.slug}`}>
            <button onClick={() => go(place)}>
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

const HEADINGS = ['h3', 'h4', 'h5'] as const;

function Article({ place, go, close }: DialogProps & { place: Place; go: Go }) {
  const { id, title, sections } = pageOf(place.page);
  useEffect(() => {
    const heading = document.getElementById(`help-${place.slug ?? sections[0].slug}`);
    heading?.scrollIntoView();
    // Whatever led here is gone, unless it was in the contents or the tools.
    if (!document.activeElement?.closest('.help-contents, .help-tools'))
      heading?.focus({ preventScroll: true });
  }, [place, sections]);

  function follow() {
    close();
    showTutorial(0);
  }

  return (
    <article key={id} className="help-page" aria-label={title} tabIndex={0}>
      {sections.map(({ level, title: heading, slug, body }) => {
        const Heading = HEADINGS.at(level - 1) ?? 'h6';
        const analyses = { action: 'Open this example', title: `From the manual: ${heading}`, opened: close };
        return (
          <div key={slug}>
            <Heading id={`help-${slug}`} tabIndex={-1}>
              {heading}
            </Heading>
            <Prose markdown={body} page={id} go={go} analyses={analyses} />
            {id === 'tutorial' && level === 1 && (
              <button className="button primary" onClick={follow}>
                Follow it beside the editor
              </button>
            )}
          </div>
        );
      })}
    </article>
  );
}
