// What New offers. Each is a few lines that work, to be changed into one's own.
const files = import.meta.glob<string>('./*.ot', { eager: true, query: '?raw', import: 'default' });

export interface Starter {
  title: string;
  about: string;
  /** A form or a sign that stands for it. */
  sample: string;
  text: string;
}

export const STARTERS: Starter[] = [
  {
    title: 'Tableau by hand',
    about: 'You give the candidates and the stars, as on paper.',
    sample: '*!',
    text: files['./by-hand.ot'],
  },
  {
    title: 'Syllables',
    about: 'Onsets and codas, by insertion or deletion.',
    sample: 'ʔap.ta',
    text: files['./syllables.ot'],
  },
  {
    title: 'Stress',
    about: 'Feet, and where the stresses fall.',
    sample: 'σ(ˈσσ)',
    text: files['./stress.ot'],
  },
  {
    title: 'An alternation',
    about: 'A sound changes with its surroundings.',
    sample: 't ~ d',
    text: files['./alternation.ot'],
  },
  { title: 'Empty file', about: 'For when you know the notation.', sample: '', text: '' },
];
