// MaxEnt over all of Gen: a moved slider, and a fit.
import assert from 'node:assert/strict';
import { createEngine } from '../src/engine';
import { Draws } from '../src/theory/noise/draws';
import { bench, report } from './harness';
import { ask, randomWords } from './peers/tools';

const GRAMMAR = `class C = p t k s n
class V = a i u
gen
  delete Segment
  insert Segment
constraint Onset = require V / C _
constraint NoCoda = require C / _ V
constraint *CC = ban C C
constraint *VV = ban V V
constraint *FinalC = ban C / _ #
constraint *ti = ban t i
constraint Max-C = ban C:0
constraint Max-V = ban V:0
constraint Dep-C = ban 0:C
constraint Dep-V = ban 0:V
constraint *u = ban u
constraint *k = ban k
theory maxent
`;
const NAMES = [...GRAMMAR.matchAll(/^constraint (\S+)/gm)].map(([, name]) => name);

const engine = createEngine();
bench(
  'a moved slider, to a new tableau of probabilities',
  (run) => {
    const weights = NAMES.map(
      (name, at) => `${name} ${at === 0 ? 1 + run / 10 : /^(Max|Dep)/.test(name) ? 4 : 1}`,
    );
    ask(engine, 'refresh', `${GRAMMAR}weights ${weights.join(', ')}\ninput apkasit`, {
      input: 0,
      withSummary: true,
    });
  },
  { target: 16 },
);

/** Each word is heard as it is, with its clusters broken, and with its codas gone. */
function fitting(count: number, target?: number): number {
  const draws = new Draws(1);
  const inputs = randomWords(count, 'ptksnaiuai', 4, 7).map((word) => {
    const forms = new Set([
      word,
      word.replace(/[ptksn](?![aiu])/g, '$&i'),
      word.replace(/[ptksn](?![aiu])/g, ''),
    ]);
    return `input ${word} -> ${[...forms].map((form) => `"${form}" ${Math.ceil(20 * draws.uniform())}`).join(' ~ ')}`;
  });
  const work = (): void => {
    const fit = ask(createEngine(), 'fit', GRAMMAR + inputs.join('\n'), {});
    assert.ok(fit.theory === 'maxent' && fit.converged);
  };
  return bench(`a fit over Gen: ${count.toLocaleString('en')} words, 12 constraints`, work, { target });
}

const few = fitting(200, 2000);
report('ten times the words take', fitting(2000) / few, 'times', { atMost: 12 });
