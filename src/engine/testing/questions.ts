import type { Engine, QueryName } from '..';
import type { Source } from '../protocol';

export type Question = [name: QueryName, args: object];

/** Every question that a view or a command asks about a text, whether or not it suits the kind of Gen. */
export function* questionsAbout(engine: Engine, source: Source, input = 0): Generator<Question> {
  yield ['describe', {}];
  const summary = engine.ask('describe', source, {});
  if (!summary.ok || !summary.value.sound) return yield ['tableau', { input }];
  const { constraints, inputs } = summary.value;
  const output = inputs[input]?.attested[0] ?? inputs[input]?.input ?? '';
  yield ['verdict', { input }];
  yield ['tableau', { input }];
  const tableau = engine.ask('tableau', source, { input });
  const pieces = (tableau.ok && tableau.value.rows[0]?.pieces) || [];
  const symbols = pieces.flatMap(({ text, change }) => (change === 'deleted' ? [] : text));
  yield ['result', { input }];
  yield ['contenders', { input }];
  yield ['listing', { input }];
  yield ['winnowing', { input, output }];
  yield ['winnowingPicture', { input, output, step: 1, withCut: true }];
  yield ['automaton', { constraint: null }];
  yield ['automaton', { constraint: constraints[input % constraints.length]?.name ?? null }];
  yield ['product', { input, output }];
  yield ['chart', { input }];
  yield ['pyramid', { input, output: symbols }];
  yield ['tiedTrees', { input, output: symbols }];
  yield ['paradigm', {}];
  yield ['parseSteps', { output }];
  yield ['parse', { output }];
  yield ['rank', {}];
  yield ['rankingArguments', {}];
  yield ['biasedRanking', {}];
  yield ['typology', {}];
  yield ['weightedTypology', {}];
  yield ['leastWeights', {}];
  yield ['exercise', {}];
  yield ['fit', {}];
  yield ['transducer', {}];
  yield ['att', {}];
  yield ['transduce', { input: inputs[input]?.input ?? '' }];
  yield ['contrast', { rank: '' }];
}
