// Reads Praat's OTGrammar, and the PairDistribution that holds its attested outputs.
import { MAX_MARKS } from '../../gen/listed/cells';
import type { Ranking } from '../../language/analysis';
import { cite } from '../../language/mistakes/suggest';
import { THEORIES } from '../../language/theories';
import { decimalOf, writeDecimal } from '../../util/decimal';
import { checkExtent, citeSome, Dominations, withDistinctNames } from '../reading';
import type { Always, ListedTableau, Remark, Tableaux } from '../tableaux';
import { fromMarkup } from './markup';
import type { Pair } from './pairs';
import { NOISY_MAXENT, STRATEGIES } from './strategies';
import { Tokens } from './tokens';

type ReadText = (what: string) => string;

export function readPraat(text: string, remark: Remark): { data: Tableaux } | { pairs: Pair[] } {
  const tokens = new Tokens(text);
  const marked: string[] = [];
  const readText: ReadText = (what) => {
    const written = tokens.string(what);
    const plain = fromMarkup(written);
    if (plain !== written.normalize('NFC')) marked.push(plain);
    return plain;
  };
  const kind = tokens.string('the class of the object');
  if (kind === 'PairDistribution') return { pairs: readPairs(tokens, readText) };
  const version = ['OTGrammar', 'OTGrammar 1', 'OTGrammar 2'].indexOf(kind);
  if (version < 0)
    throw tokens.mistake(
      `This Praat file holds a ${cite(kind)}. Winnow reads an OTGrammar, up to version 2, and its PairDistribution.`,
    );
  const data = readGrammar(tokens, version, readText, remark);
  if (marked.length > 0) remark(`Praat’s markup was turned into plain text in ${citeSome(marked)}.`);
  return { data };
}

function readGrammar(tokens: Tokens, version: number, readText: ReadText, remark: Remark): Tableaux {
  const strategy =
    version >= 1 ? tokens.name('a decision strategy such as <OptimalityTheory>') : 'OptimalityTheory';
  const leak = version >= 2 ? tokens.number('the leak') : 0;
  const readConstraint = (number: number) => ({
    name: readText(`the name of constraint ${number}`) || `Constraint${number}`,
    value: tokens.number(`the ranking of constraint ${number}`),
    disharmony: tokens.number(`the disharmony of constraint ${number}`),
    plasticity: version >= 2 ? tokens.number(`the plasticity of constraint ${number}`) : 1,
  });
  const read = tokens.list('constraints', readConstraint, (count) => checkExtent(count, 0));
  const constraints = withDistinctNames(
    read.map(({ name }) => ({ name, description: '' })),
    remark,
  );
  const names = constraints.map(({ name }) => name);
  const always = readFixedRankings(tokens, names);
  const tableaux = tokens.list('tableaus', (number) => readTableau(tokens, number, names, readText));
  tokens.expectEnd('tableaus');

  if (leak !== 0 || read.some(({ plasticity }) => plasticity !== 1))
    remark('The leak and the plasticities serve only Praat’s learning, and were not kept.');
  const weights = read.map(({ value }, at) => ({ name: names[at], value: writeDecimal(decimalOf(value)) }));
  const data = { title: '', constraints, weights, always, tableaux };
  const isDisturbed = read.some(({ value, disharmony }) => value !== disharmony);
  const theory = THEORIES.find((one) => STRATEGIES[one] === strategy);
  if (!theory && strategy !== STRATEGIES.ot)
    remark(
      `This grammar decides by ${cite(strategy)}, which Winnow lacks. Its weights were read as ranks, so the winners may differ from Praat’s.`,
    );
  if (theory && strategy !== STRATEGIES.ot) {
    if (isDisturbed)
      remark(
        'The weights are the ranking values. The disharmonies, which hold Praat’s last noise, were not kept.',
      );
    remarkOnNoise(theory, remark);
    return { ...data, theory };
  }
  if (isDisturbed)
    remark(
      'The ranking follows the disharmonies, as Praat’s evaluation does. ' +
        'The ranking values differ from them, and are the weights for “theory stochastic”.',
    );
  const ranking = rankingBy(
    read.map(({ disharmony }) => disharmony),
    names,
  );
  if (ranking.some(([term]) => term.length > 1))
    remark(
      'Constraints of equal disharmony pool their marks, as in Praat, so the ranking joins them with “+”.',
    );
  return { ...data, ranking };
}

function remarkOnNoise(theory: string, remark: Remark): void {
  if (theory === 'maxent') remark(NOISY_MAXENT);
  if (theory === 'noisy')
    remark(
      'A Praat grammar does not hold its evaluation noise. Here it is 1, and Praat’s usual one is “theory noisy noise 2”.',
    );
}

function rankingBy(disharmonies: readonly number[], names: readonly string[]): Ranking {
  const levels = [...new Set(disharmonies)].sort((a, b) => b - a);
  return levels.map((level) => [names.filter((_, index) => disharmonies[index] === level)]);
}

function readFixedRankings(tokens: Tokens, names: readonly string[]): Always[] {
  const dominations = new Dominations();
  const name = (): string =>
    names[tokens.whole(`a constraint’s number, from 1 to ${names.length}`, 1, names.length) - 1];
  tokens.list('fixed rankings', () => {
    const objection = dominations.add(name(), name());
    if (objection) throw tokens.mistake(objection);
  });
  return dominations.pairs;
}

function readTableau(
  tokens: Tokens,
  number: number,
  names: readonly string[],
  readText: ReadText,
): ListedTableau {
  const input = readText(`the input of tableau ${number}`);
  const cited = cite(input);
  const rows = tokens.list(`candidates for ${cited}`, (place) => {
    const candidate = `candidate ${place} of ${cited}`;
    const output = readText(candidate);
    const what = `a whole number of violations for ${candidate}`;
    return { output, frequency: 0, marks: names.map(() => tokens.whole(what, -MAX_MARKS, MAX_MARKS)) };
  });
  return { input, rows };
}

function readPairs(tokens: Tokens, readText: ReadText): Pair[] {
  const pairs = tokens.list('pairs', (number) => {
    const [input, output] = [
      readText(`the input of pair ${number}`),
      readText(`the output of pair ${number}`),
    ];
    const weight = tokens.number(`the weight of pair ${number}`);
    if (weight < 0) throw tokens.mistake('A weight cannot be negative.');
    return { input, output, weight };
  });
  tokens.expectEnd('pairs');
  return pairs;
}
