import './prose.css';
import { createContext, use, type ComponentProps } from 'react';
import Markdown, { type Components, type ExtraProps } from 'react-markdown';
import remarkGfm from 'remark-gfm';
import { quote } from '../../language/quotes';
import { openExample } from '../session/opening';
import { showHelp } from './helpState';
import { Listing } from './Listing';
import { placeOf } from './manual';

interface Setting {
  /** The id of the page that the text is from. */
  page: string;
  /** How the `ot` blocks are offered. */
  analyses: {
    action: string;
    /** For one that has no title of its own. */
    title: string;
    earlier?: string;
    opened?(): void;
  };
}

const SettingContext = createContext<Setting | null>(null);

function Link({ href = '', children }: ComponentProps<'a'>) {
  const setting = use(SettingContext);
  if (/^https?:/.test(href)) {
    return (
      <a href={href} target="_blank" rel="noreferrer">
        {children}
      </a>
    );
  }
  const place = setting && placeOf(href, setting.page);
  if (!place) return children;
  // The address belongs to links that hold an analysis, so moving about in the manual leaves it alone.
  return (
    <button role="link" className="prose-link" onClick={() => showHelp(place)}>
      {children}
    </button>
  );
}

function Block({ node, children }: ComponentProps<'pre'> & ExtraProps) {
  const analyses = use(SettingContext)?.analyses;
  const code = node?.children[0];
  const content =
    code?.type === 'element' && String(code.properties.className) === 'language-ot' && code.children[0];
  if (!analyses || !content || content.type !== 'text') return <pre>{children}</pre>;
  const text = content.value;
  const titled = /^title /m.test(text) ? text : `title ${quote(analyses.title)}\n\n${text}`;
  return (
    <div className="prose-analysis">
      <Listing text={text} earlier={analyses.earlier} />
      <button className="button" onClick={() => void openExample(titled).then(analyses.opened)}>
        {analyses.action}
      </button>
    </div>
  );
}

const COMPONENTS: Components = {
  a: Link,
  pre: Block,
  img: ({ alt }) => <em>{alt}</em>,
  table: ({ children }) => (
    <div className="prose-table" tabIndex={0}>
      <table>{children}</table>
    </div>
  ),
  th: ({ children }) => (children ? <th>{children}</th> : <td />),
};

const PLUGINS: ComponentProps<typeof Markdown>['remarkPlugins'] = [[remarkGfm, { singleTilde: false }]];

/** Markdown from the manual, with no headings in it. */
export function Prose({ markdown, ...setting }: Setting & { markdown: string }) {
  return (
    <SettingContext value={setting}>
      <div className="prose">
        <Markdown components={COMPONENTS} remarkPlugins={PLUGINS}>
          {markdown}
        </Markdown>
      </div>
    </SettingContext>
  );
}
