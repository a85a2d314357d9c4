// What New offers. Each is a few lines that work, to be changed into one's own.
import alternation from './alternation.ot?raw';
import byHand from './by-hand.ot?raw';
import stress from './stress.ot?raw';
import syllables from './syllables.ot?raw';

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
    text: byHand,
  },
  {
    title: 'Syllables',
    about: 'Onsets and codas, by insertion or deletion.',
    sample: 'ʔap.ta',
    text: syllables,
  },
  { title: 'Stress', about: 'Feet, and where the stresses fall.', sample: 'σ(ˈσσ)', text: stress },
  {
    title: 'An alternation',
    about: 'A sound changes with its surroundings.',
    sample: 't ~ d',
    text: alternation,
  },
  { title: 'Empty file', about: 'For when you know the notation.', sample: '', text: '' },
];
