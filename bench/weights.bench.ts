import { readFileSync } from 'node:fs';
import { createEngine } from '../src/engine';
import { setTheoryAndWeights } from '../src/language/weight-edits';
import { applyEdits } from '../src/language/text';
import { answer, bench } from './harness';

for (const name of ['10-onsets', '12-devoicing', '13-english-plural', '18-syllables']) {
  const engine = createEngine();
  const ranked = readFileSync(`src/examples/${name}.ot`, 'utf8');
  const names = answer(engine.ask('describe', { text: ranked }, {})).ranking.flat(2);
  /** The first weight is new each time, and passes all the others. The text is read again, as on the page. */
  const moved = (run: number): { text: string } => {
    const weights = names.map((name, at) => ({ name, value: at === 0 ? (run + 1) / 4 : names.length - at }));
    return { text: applyEdits(ranked, setTheoryAndWeights(ranked, 'harmonic', weights)) };
  };
  bench(
    `${name}: a moved weight, to the winners`,
    (run) => answer(engine.ask('verdict', moved(run), { input: 0 })),
    { target: 16 },
  );
  bench(`${name}: a moved weight, to the tableau`, (run) =>
    answer(engine.ask('tableau', moved(run + 0.5), { input: 0 })),
  );
}
