import { createEngine, type Engine } from '../src/engine';
import { answer, bench, median, report } from './harness';

const CONSONANTS = 'p b t d k ɡ q ʔ c ɟ m n ŋ ɲ f v s z ʃ ʒ x ɣ h θ ð l r j w ɾ'.split(' ');
const VOWELS = 'i y ɨ u e ø o ə ɛ a'.split(' ');
const RANKING = [
  ...['FtBin', 'Trochee', '*Complex', 'Agree(voice)', 'Max', 'Agree(place)', 'Ident(son)', '*Lapse'],
  ...['Linearity', 'Dep', 'Onset', 'Ident(place)', 'Ident(voice)', 'Ident(nas)', 'NoCoda', '*Clash'],
  ...['Parse-σ', 'AllFt-L', 'WSP', 'NonFinality'],
];

function analysis(ranking: readonly string[]): string {
  return `segments ${[...CONSONANTS, ...VOWELS].join(' ')}
gen
  syllables
  feet
  delete Segment
  insert ə ʔ
  vary voice
  vary place
  swap Segment with Segment
rank ${ranking.join(' >> ')}
input abtinpolumsa`;
}

function tableau(engine: Engine, text: string): void {
  answer(engine.ask('describe', { text }, {}));
  answer(engine.ask('tableau', { text }, { input: 0 }));
}

bench('40 segments, 20 constraints: from text to tableau', () => tableau(createEngine(), analysis(RANKING)), {
  target: 150,
  seconds: 8,
});

/** A ranking that no earlier run has had, with one constraint moved. */
function moved(run: number): string[] {
  const from = (run * 7) % RANKING.length;
  const to = (from + 1 + Math.floor(run / RANKING.length)) % RANKING.length;
  return RANKING.toSpliced(from, 1).toSpliced(to, 0, RANKING[from]);
}

// The engines of the runs above are garbage, which a user's page would not have.
globalThis.gc?.();
const engine = createEngine();
bench('the same, re-ranked', (run) => tableau(engine, analysis(moved(run))), { target: 16 });

/** Ties multiply with length, so both words list the same number. */
const WINNERS_LISTED = 2;
const PARTS = ['abti', 'npol', 'umsa', 'kedo', 'zika'];

/** The time for a word that the engine has not seen, of four segments for each part. */
function timeWord(parts: number): number {
  const text = analysis(RANKING);
  const word = (run: number): string =>
    Array.from({ length: parts }, (_, at) => PARTS[(Math.floor(run / 5 ** (at % 3)) + at) % 5]).join('');
  return median(
    (run) => answer(engine.ask('result', { text }, { input: word(run), limit: WINNERS_LISTED })),
    { seconds: 8 },
  );
}

const short = timeWord(3);
report('a word of 12 segments', short, 'ms');
report('a word ten times as long', timeWord(30) / short, 'times', { atMost: 12 });
