import type { Example } from '../../examples';

export interface Group {
  title: string;
  about: string;
  examples: Example[];
}

/** In the order of teaching, each with the character that its files start with. */
const GROUPS = [
  ['1', 'First steps', 'Gen, markedness and faithfulness, over strings of segments.'],
  ['8', 'Sounds and morphemes', 'Assimilation, fusion, metathesis, infixes and exceptions.'],
  ['9', 'Syllables and stress', 'Onsets, codas, weight and feet.'],
  ['7', 'Ranking and typology', 'What the data say about the ranking, and what other rankings predict.'],
  ['a', 'Weights and variation', 'Constraints that add up, and grammars that are fitted to counts.'],
  ['4', 'Reduplication', 'Base and reduplicant, judged together.'],
  ['2', 'Counting and direction', 'Other ways to compare candidates, and what counting lets a grammar do.'],
  ['6', 'Morphology', 'Choosing and ordering the items that spell out a word.'],
  ['3', 'Grammars and trees', 'Candidates with more structure than a pattern can describe.'],
  ['5', 'Gestural scores', 'Tiers on a timeline, and constraints on how they overlap.'],
];

export function inGroups(examples: readonly Example[]): Group[] {
  const known = GROUPS.map(([key, title, about]) => ({
    title,
    about,
    examples: examples.filter(({ group }) => group === key),
  }));
  const others = examples.filter(({ group }) => !GROUPS.some(([key]) => key === group));
  return [...known, { title: 'More', about: '', examples: others }].filter(
    (group) => group.examples.length > 0,
  );
}
