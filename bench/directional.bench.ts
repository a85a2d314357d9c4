import { createEngine, type Answer } from '../src/engine';
import { examples } from '../src/examples';
import { bench, report } from './harness';
import { ask } from './peers/tools';

const textOf = (id: string): string => examples.find((example) => example.id === id)?.text ?? '';

const finnish = textOf('finnish');
const warm = createEngine();
const { inputs, ranking } = ask(warm, 'describe', finnish, {});
const names = ranking.flat(2);

// Each run drags another constraint to another place, so that it meets a ranking that the engine has not seen.
const drags = names.flatMap((_, to) =>
  names.slice(to + 1).map((name) => names.filter((other) => other !== name).toSpliced(to, 0, name)),
);
bench(
  `re-rank ${inputs.length} Finnish words`,
  (run) => {
    const text = finnish.replace(/^rank .*/m, `rank ${drags[run].join(' >> ')}`);
    inputs.forEach((_, input) => ask(warm, 'verdict', text, { input }));
  },
  { target: 50, runs: drags.length - 5, seconds: 10 },
);

const compile = (text: string): Answer<'att'> => ask(createEngine(), 'att', text, {});

for (const id of ['directional-codas', 'footing', 'directional-syllables', 'syllables', 'devoicing']) {
  bench(`compile ${id}`, () => compile(textOf(id)), { target: 200, runs: 9 });
}

const majority = { text: textOf('majority-rules') };
bench('refuse to compile majority rules', () => createEngine().ask('att', majority, {}), {
  target: 1000,
  runs: 3,
});

const directional = finnish.replace('>> AllFeetLeft', '>> Parse-LR');
bench('compile Finnish with Parse-LR', () => compile(directional), { target: 5000, runs: 1 });
bench(
  'the same, not trying marks that no input uses',
  () => ask(createEngine(), 'att', directional, { marks: 'used' }),
  { runs: 3 },
);
report('its size', compile(directional).states, 'states');
