// Fitting listed tableaux: MaxEnt beside SciPy, and the gradual learner beside Praat. No time includes reading a file,
// or for MaxEnt, laying out the marks. Winnow's includes the errors and the predictions.
import assert from 'node:assert/strict';
import { createEngine } from '../src/engine';
import { writeOt } from '../src/formats/ot';
import { writeGrammar, writePairs } from '../src/formats/praat/write';
import type { Tableaux } from '../src/formats/tableaux';
import { Draws } from '../src/theory/noise/draws';
import { maxentChances, harmoniesOf } from '../src/theory/weights/row-odds';
import { range, sum } from '../src/util/collections';
import { bench, report } from './harness';
import { ask, inTurn, isInstalled, run, scratchFile, timed } from './peers/tools';

const SD = 10;

/** Each row has about three marks, and its frequency is near what some weights predict. */
function sheet(inputs: number, rowsEach: number, width: number, tokens: number): Tableaux {
  const draws = new Draws(1);
  const weights = range(width).map(() => 3 * draws.uniform());
  const tableaux = range(inputs).map((input) => {
    const marks = range(rowsEach).map(() => weights.map(() => Number(draws.uniform() < 3 / width)));
    const rows = maxentChances(harmoniesOf(marks, weights)).map((chance, at) => ({
      output: `o${at}`,
      frequency: Math.floor(chance * tokens + draws.uniform()),
      marks: marks[at],
    }));
    return { input: `i${input}`, rows };
  });
  const constraints = weights.map((_, at) => ({ name: `C${at}`, description: '' }));
  return { title: '', constraints, always: [], tableaux };
}

function maxent(name: string, data: Tableaux, python?: string): void {
  const [engine, text] = [createEngine(), writeOt({ ...data, theory: 'maxent' })];
  const fit = () => ask(engine, 'fit', text, { sd: SD });
  const ours = bench(`MaxEnt, ${name}`, fit);
  if (!python) return;
  const rows = data.tableaux.flatMap((tableau) => tableau.rows);
  const task = {
    marks: rows.map(({ marks }) => marks),
    frequencies: rows.map(({ frequency }) => frequency),
    rowsEach: data.tableaux[0].rows.length,
    sd: SD,
  };
  const theirs = JSON.parse(run(python, ['bench/peers/maxent.py'], JSON.stringify(task)));
  const found = fit();
  assert.ok(found.theory === 'maxent' && Math.abs(found.objective - theirs.objective) < 2e-6);
  report('SciPy’s L-BFGS-B', theirs.milliseconds, 'ms');
  report('Winnow is faster by', theirs.milliseconds / ours, 'times', { atLeast: 1 });
}

function gradual(data: Tableaux): void {
  const weights = data.constraints.map(({ name }) => ({ name, value: '100' }));
  const start = { ...data, theory: 'stochastic', weights };
  const [engine, text] = [createEngine(), writeOt(start)];
  const learn = () => ask(engine, 'fit', text, {});
  if (!isInstalled('praat', 'praat', ['--version']))
    return void bench('400,000 data of gradual learning', learn);
  const script = scratchFile(
    'learn.praat',
    `grammar = Read from file: "${scratchFile(
      'grammar',
      writeGrammar(start, () => {}),
    )}"
pairs = Read from file: "${scratchFile(
      'pairs',
      writePairs(start, () => {}),
    )}"
selectObject: grammar, pairs
stopwatch
Learn: 2, "Symmetric all", 1, 100000, 0.1, 4, 0, "yes", 1
writeInfoLine: stopwatch
selectObject: grammar
for constraint to ${weights.length}
  value = Get ranking value: constraint
  appendInfoLine: value
endfor
`,
  );
  const praat = () =>
    run('praat', ['--no-pref-files', '--no-plugins', '--run', script]).trim().split('\n').map(Number);
  const errorOf = (values: number[]): number => {
    const learnt = writeOt({
      ...start,
      weights: weights.map(({ name }, at) => ({ name, value: `${values[at]}` })),
    });
    const errors = data.tableaux.flatMap(({ rows }, input) => {
      const total = sum(rows.map(({ frequency }) => frequency));
      const { candidates } = ask(createEngine(), 'result', learnt, { input });
      return candidates.map((row, at) =>
        Math.abs((('probability' in row && row.probability) || 0) - rows[at].frequency / total),
      );
    });
    return sum(errors) / errors.length;
  };
  const found = learn();
  assert.ok(found.theory === 'stochastic');
  assert.ok(Math.abs(errorOf(Object.values(found.weights)) - errorOf(praat().slice(1))) < 0.02);
  const [ours, theirs] = inTurn(
    5,
    () => timed(learn),
    () => praat()[0] * 1000,
  );
  report('400,000 data of gradual learning', ours, 'ms');
  report('Praat', theirs, 'ms');
  report('Winnow is faster by', theirs / ours, 'times', { atLeast: 3 });
}

const python = process.env.PYTHON ?? '/usr/bin/python3';
const peer = isInstalled('python3-scipy', python, ['-c', 'import scipy']) ? python : undefined;
maxent('3,400 rows by 10 constraints', sheet(1700, 2, 10, 3), peer);
maxent('100 rows by 55 constraints', sheet(20, 5, 55, 60), peer);
gradual(sheet(22, 2, 11, 200));
