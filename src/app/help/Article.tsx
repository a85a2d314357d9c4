import { announce } from '../store/messages';
import { showHelp } from './helpState';
import { pageOf, type Place } from './manual';
import { Prose } from './Prose';
import { useArrival } from './useArrival';

const HEADINGS = ['h2', 'h3', 'h4'] as const;
const opened = () => announce('The example is open as a new analysis.');

export function Article({ place }: { place: Place }) {
  const { id, title, sections } = pageOf(place.page);
  const page = useArrival(place);
  const parts = sections.filter(({ level }) => level === 2);
  return (
    <article ref={page} key={id} className="help-page" aria-label={title} tabIndex={0}>
      {sections.map(({ level, title: heading, slug, body }) => {
        const Heading = HEADINGS.at(level - 1) ?? 'h5';
        const analyses = { action: 'Open this example', title: `From the manual: ${heading}`, opened };
        return (
          <div key={slug}>
            <Heading id={`help-${slug}`} tabIndex={-1}>
              {heading}
            </Heading>
            {level === 1 && parts.length > 1 && (
              <nav className="help-contents" aria-label="Contents">
                {parts.map((part) => (
                  <button key={part.slug} onClick={() => showHelp({ page: id, slug: part.slug })}>
                    {part.title}
                  </button>
                ))}
              </nav>
            )}
            <Prose markdown={body} page={id} analyses={analyses} />
          </div>
        );
      })}
    </article>
  );
}
