import { createEngine, type Engine } from '../src/engine';
import type { Source } from '../src/engine/protocol';
import { examples } from '../src/examples';
import { writeRanking } from '../src/language/ranking';
import { answer, bench, median, report } from './harness';

/** What the page asks after each change: the summary, every input's winners, and one tableau. */
function refresh(engine: Engine, source: Source): void {
  const { inputs } = answer(engine.ask('describe', source, {}));
  answer(engine.ask('tableau', source, { input: 0 }));
  inputs.forEach((_, input) => answer(engine.ask('verdict', source, { input })));
}

/** Each run moves one constraint of the file's ranking. A changed declaration makes the engine forget its winnowing. */
function benchReranking(id: string, text: string): void {
  const engine = createEngine();
  const { ranking, kind, inputs, weighting } = answer(engine.ask('describe', { text }, {}));
  if (kind !== 'strings' || inputs.length > 12 || weighting) return;
  const moved = (run: number): string => {
    const from = run % ranking.length;
    const to = (from + 1 + Math.floor(run / ranking.length)) % ranking.length;
    return writeRanking(ranking.toSpliced(from, 1).toSpliced(to, 0, ranking[from]));
  };
  const edited = (run: number): string =>
    text.replace(/^rank .*(\n +.*)*/m, () => `rank ${moved(run)}`).replace(/^ot 1/, `ot ${' '.repeat(run)}1`);
  bench(`re-rank ${id}, no winnowing remembered`, (run) => refresh(engine, { text: edited(run) }), {
    target: 16,
  });
}

for (const { id, text } of examples) benchReranking(id, text);

/** The time for an input that the engine has not seen. */
function timeWords(text: string, wordFor: (run: number) => string): number {
  const engine = createEngine();
  return median((run) => answer(engine.ask('result', { text }, { input: wordFor(run) })), { runs: 101 });
}

function syllables(count: number, run: number): string {
  const shapes = ['pat', 'ki', 'ta', 'kip', 'ʔə'];
  return Array.from({ length: count }, (_, at) => shapes[(Math.floor(run / 5 ** (at % 4)) + at) % 5]).join(
    '',
  );
}

const [bracketed] = examples.filter(({ id }) => id === 'syllables');
const [short, long] = [8, 80].map((count) => timeWords(bracketed.text, (run) => `a${syllables(count, run)}`));
report('a word of about 20 segments', short, 'ms');
report('a word ten times as long', long / short, 'times', { atMost: 12 });

const CONSONANTS =
  'p b t d k ɡ q ʔ c ɟ m n ŋ ɲ f v s z ʃ ʒ x ɣ h θ ð l r j w ɾ ʈ ɖ ɳ ʂ ʐ χ ʁ ħ ʕ ɸ β ʎ ɭ ɬ'.split(' ');
const VOWELS = 'i y ɨ ɯ u ɪ ʊ e ø o ə ɛ œ ɔ a ɑ'.split(' ');
const WIDE = `class C = ${CONSONANTS.join(' ')}
class V = ${VOWELS.join(' ')}
marks ( )
gen
  delete Segment
  insert Segment
  change Segment to Segment
  shape ("(" C? V C? ")")*
constraint Onset = ban "(" V
constraint Agree = ban [-son αvoice] [-son -αvoice]
constraint Harmony = ban [αback] [-αback] on V
constraint Max = ban Segment:0
constraint Dep = ban 0:Segment
constraint Ident = ban ${[...CONSONANTS, ...VOWELS].map((s) => `${s}:(Segment - ${s})`).join(' | ')}
constraint NoCoda = ban C ")"
input abtikzomuʃ`;

bench(
  `${CONSONANTS.length + VOWELS.length} segments, free Gen: from text to tableau, cold`,
  () => refresh(createEngine(), { text: WIDE }),
  { target: 100 },
);
