// The pages of docs/, and the links among them.
import { sectionsOf, type Section } from './sections';

export interface Page {
  /** The file's name without `.md`. */
  id: string;
  title: string;
  sections: Section[];
}

export interface Place {
  page: string;
  slug?: string;
  /** What a search found in the first column of a table there, in small letters. */
  term?: string;
}

const files = import.meta.glob<string>('../../../docs/*.md', {
  eager: true,
  query: '?raw',
  import: 'default',
});

/** Any other page stands at the `*`, in alphabetical order. */
const ORDER = [
  'tutorial',
  'starting',
  'workbench',
  'editor',
  'language',
  'morphemes',
  'prosody',
  'constraints',
  'patterns',
  'features',
  'views',
  'ranking',
  'typology',
  'directions',
  'derivations',
  'transducers',
  'reduplication',
  'morphology',
  'grammars',
  'positions',
  'scores',
  'word-lists',
  'files',
  'publishing',
  'teaching',
  '*',
  'command-line',
  'limits',
  'performance',
  'papers',
  'architecture',
];

const placeInOrder = ({ id }: Page) => ORDER.indexOf(ORDER.includes(id) ? id : '*');

export const PAGES: Page[] = Object.entries(files)
  .map(([path, text]) => {
    const id = path.replace(/^.*\/|\.md$/g, '');
    const sections = sectionsOf(text.replaceAll('\r\n', '\n'));
    return { id, title: sections.at(0)?.title ?? id, sections };
  })
  .sort((a, b) => placeInOrder(a) - placeInOrder(b) || a.title.localeCompare(b.title, 'en'));

export function pageOf(id: string): Page {
  return PAGES.find((page) => page.id === id) ?? PAGES[0];
}

/** Where a link on a page leads, if that is within the manual. */
export function placeOf(href: string, from: string): Place | undefined {
  const match = /^(?:(?:\.\/)?([\w-]+)\.md)?(?:#(.+))?$/.exec(href);
  const page = match?.[1] ?? from;
  if (!match || !PAGES.some(({ id }) => id === page)) return undefined;
  return { page, slug: match[2] && decodeURIComponent(match[2]) };
}
