import { createEngine, type Answer, type Args, type Engine, type QueryName } from '../src/engine';
import { bench, report } from './harness';
import { LARGE_SHEET, openSheet, SMALL_SHEET } from './sheets';

const RUNS = 7;

const SYLLABLES = `class Stop = p t k b d g ʔ
class Voiced = b d g
class C = p t k b d g ʔ n
class V = a i ə
marks ( )
gen
  delete Segment
  insert ʔ ə
  change b to p
  change d to t
  change g to k
  shape ("(" C{0,2} V C{0,2} ")")*
constraint Onset = ban "(" V
constraint NoCoda = ban C ")"
constraint *ComplexOnset = ban "(" C C
constraint *ComplexCoda = ban C C ")"
constraint *VoicedCoda = ban Voiced / _ C* ")"
constraint *Voiced = ban Voiced
constraint *Schwa = ban ə
constraint Max-C = ban C:0
constraint Max-V = ban V:0
constraint Dep-C = ban 0:C
constraint Dep-V = ban 0:V
constraint Ident = ban b:p | d:t | g:k
${['a', 'pat', 'bad', 'apka', 'pai', 'pki', 'tank', 'abda'].map((form) => `input ${form}`).join('\n')}`;

function answer<N extends QueryName>(engine: Engine, name: N, text: string, args: Args<N>): Answer<N> {
  const outcome = engine.ask(name, { text, seconds: 60 }, args);
  if (!outcome.ok) throw new Error(JSON.stringify(outcome.failure));
  return outcome.value;
}

/** From the text, with nothing remembered. */
function typology(text: string): number {
  return answer(createEngine(), 'typology', text, {}).languages.length;
}

bench(`12 constraints, 8 inputs, all of Gen: ${typology(SYLLABLES)} languages`, () => typology(SYLLABLES), {
  target: 300,
});

/** The median time to open a sheet and put a question to it. */
async function benchFile(
  sheet: string,
  label: string,
  target: number,
  work: (text: string) => unknown,
): Promise<void> {
  const times: number[] = [];
  while (times.length < RUNS) {
    const start = performance.now();
    work(await openSheet(sheet));
    times.push(performance.now() - start);
  }
  report(label, times.sort((a, b) => a - b)[RUNS >> 1], 'ms', { atMost: target });
}

await benchFile(SMALL_SHEET, 'open a sheet and find its 553 languages', 200, (text) => {
  if (typology(text) !== 553) throw new Error('The typology is wrong.');
});
await benchFile(LARGE_SHEET, 'open and rank 2,304 candidates, 76 constraints', 1000, (text) =>
  answer(createEngine(), 'rank', text, {}),
);
await benchFile(LARGE_SHEET, 'the same, with the ranking arguments', 1000, (text) => {
  const engine = createEngine();
  answer(engine, 'rank', text, {});
  answer(engine, 'rankingArguments', text, {});
});
