// An analysis's data as MaxEnt sees them. Each input's rows or networks are made once, for all weights.
import type { Counter } from '../../gen/strings/maxent/counting';
import { divergenceOf } from '../../gen/strings/maxent/divergence';
import { EvalNode } from '../../theory/eval-node';
import type { Likelihood } from '../../theory/fit/likelihood';
import { NetworkLikelihood } from '../../theory/fit/network-likelihood';
import type { FittedInput } from '../../theory/fit/results';
import { RowLikelihood } from '../../theory/fit/row-likelihood';
import { networkOf, type Network } from '../../theory/maxent/network';
import { Sum, sumOver } from '../../theory/maxent/sum';
import type { Probable } from '../../theory/weights/probable';
import { harmoniesOf, marksOf, maxentChances, placesOf } from '../../theory/weights/row-odds';
import { filled, remember } from '../../util/collections';
import type { Input, Setting } from './setting';
import { byOutput, fittedInput, unmakeable, type Tell } from './fit-data';
import { countedOf, counterOf, latticeOf } from './odds';

/** Under such weights only a loop that violates nothing can diverge. */
const CRUSHING = 100;

export interface MaxentData {
  likelihood: Likelihood;
  results(weights: Float64Array): FittedInput[];
}

/** A grammar lasts as long as its text, so a refit under another prior finds the rows laid out. */
const laidOut = new WeakMap<Probable, MaxentData>();

export function listedData(setting: Setting, grammar: Probable): MaxentData {
  return remember(laidOut, grammar, () => layOut(setting, grammar));
}

function layOut({ analysis, budget }: Setting, { indices }: Probable): MaxentData {
  const tableaux = analysis.inputs.map((input) => {
    const set = input.problem.candidates();
    const forms = set.rows?.() ?? [];
    const data = input.problem.attested.map((form) => {
      const rows = placesOf(form, forms);
      if (rows.length === 0) throw unmakeable(input, form);
      return { rows, frequency: form.frequency ?? 1 };
    });
    return { input, forms, marks: marksOf(set, forms, indices), data };
  });
  return {
    likelihood: new RowLikelihood(tableaux, indices.length, budget),
    results: (weights) =>
      tableaux.map(({ input, forms, marks }) =>
        fittedInput(input, byOutput(forms, maxentChances(harmoniesOf(marks, weights)))),
      ),
  };
}

export function generatedData(setting: Setting, { indices }: Probable, tell: Tell): MaxentData {
  const { analysis, budget } = setting;
  const attested = analysis.inputs.filter(({ problem }) => problem.attested.length > 0);
  const counter = counterOf(setting, EvalNode.first(attested[0].problem).set, indices);
  const { profiles } = counter;
  const words = new Map(
    attested.map((input, at) => {
      tell('Counting the candidates', at / attested.length);
      return [input, networksOf(input, counter)];
    }),
  );
  return {
    likelihood: new NetworkLikelihood([...words.values()], profiles, budget),
    results(weights) {
      const costs = profiles.costs(weights);
      const logOf = (network: Network): number => {
        const sum = sumOver(network, costs, budget);
        return sum instanceof Sum ? sum.log : Infinity;
      };
      return analysis.inputs.map((input) => {
        const word = words.get(input);
        const whole = word ? logOf(word.whole) : 0;
        const chances = word?.data.map(
          ({ text, network }) => [text, Math.exp(logOf(network) - whole)] as const,
        );
        return fittedInput(input, new Map(chances));
      });
    },
  };
}

function networksOf(input: Input, counter: Counter) {
  const { problem } = input;
  const { set } = EvalNode.first(problem);
  const counted = countedOf(set, counter);
  const data = problem.attested.map((form) => {
    const part = counted.withOutput(form);
    if (part.isEmpty()) throw unmakeable(input, form);
    return { text: form.text, network: networkOf(part.lattice, true), frequency: form.frequency ?? 1 };
  });
  const whole = networkOf(counted.lattice, true);
  const { profiles, assessors } = counter;
  const weights = filled(profiles.width, CRUSHING);
  if (!(sumOver(whole, profiles.costs(weights), assessors.budget) instanceof Sum))
    throw divergenceOf(latticeOf(set).lattice, counter, weights, problem.heading, true);
  return { whole, data };
}
