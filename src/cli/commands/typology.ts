import type { InputChoice } from '../../engine/protocol';
import { writeName } from '../../language/quotes';
import { counted } from '../../language/text';
import { conditionText } from '../../theory/ranking/results';
import {
  outcomeText,
  shareText,
  type Language,
  type Mapping,
  type Typology,
} from '../../theory/typology/results';
import type { WeightedTypology } from '../../theory/weights/typology';
import { loadAnalysis, type Analysis } from '../analysis';
import { EXIT, Stop, type AddCommand, type Context } from '../context';
import { inputsTogether } from '../inputs';
import { FILE_HELP, type GrammarOptions, type InputOptions, type ListOptions, withOptions } from '../options';

type Options = GrammarOptions & InputOptions & ListOptions & { allOrders?: boolean };

const addTypology: AddCommand = (program, context) => {
  withOptions(
    program.command('typology'),
    'rank',
    'theory',
    'weights',
    'input',
    'inputs',
    'limit',
    'seconds',
    'json',
  )
    .option('--all-orders', 'ignore the file’s “always” lines')
    .description('list every language that some ranking gives, or some weights do')
    .argument('<file>', FILE_HELP)
    .action(async (file: string, options: Options) => {
      const analysis = await loadAnalysis(file, options, context);
      const inputs = await inputsTogether(analysis, options, context);
      const { lines, undecided } = answer(analysis, inputs, options, context);
      for (const line of lines) await context.terminal.write(`${line}\n`);
      for (const doubt of undecided)
        context.report(new Stop(`${analysis.document.name}: error: ${doubt}`, EXIT.limit));
    });
};

function answer(
  { ask, summary, document }: Analysis,
  inputs: InputChoice[],
  { limit, json, allOrders }: Options,
  context: Context,
): { lines: Iterable<string>; undecided: string[] } {
  if (summary.weighting?.theory !== 'harmonic' || summary.derivation) {
    const found = ask('typology', { inputs, limit, allOrders });
    return { lines: json ? jsonLines(found, summary.listed) : textLines(found), undecided: found.undecided };
  }
  const found = ask('weightedTypology', { inputs, limit });
  for (const remark of allOrders ? [] : found.remarks) context.warn(document.name, remark);
  return {
    lines: json ? weightedJsonLines(found, summary.listed) : weightedTextLines(found),
    undecided: found.undecided,
  };
}

function* weightedJsonLines(found: WeightedTypology, isListed: boolean): Generator<string> {
  const { inputs, languages, undecided } = found;
  const keys = keysOf(found, isListed);
  yield '{"languages": [';
  for (const [at, { outcomes, ...rest }] of languages.entries())
    yield (
      JSON.stringify({ ...winnersOf(outcomes, inputs, keys), ...rest }) +
      (at + 1 < languages.length ? ',' : '')
    );
  yield `], "undecided": ${JSON.stringify(undecided)}}`;
}

function* weightedTextLines({ inputs, languages }: WeightedTypology): Generator<string> {
  const ranked = languages.filter(({ ot }) => ot).length;
  yield `${counted(languages.length, 'language')} from weights, of which rankings give ${ranked.toLocaleString('en')}`;
  for (const [at, { outcomes, weights, ot }] of languages.entries()) {
    yield `\nLanguage ${at + 1}${ot ? '' : ', which no ranking gives'}`;
    yield* outcomes.map(
      (outcome, input) => `  ${inputs[input].heading} → ${outcomeText(inputs[input].outcomes[outcome])}`,
    );
    yield `  weights ${Object.entries(weights)
      .map(([name, weight]) => `${writeName(name)} ${weight}`)
      .join(', ')}`;
  }
}

function winnersOf(
  outcomes: number[],
  inputs: Typology['inputs'],
  keys: string[],
): { winners: object; more: string[]; infinite: string[] } {
  const chosen = outcomes.map((outcome, input) => inputs[input].outcomes[outcome]);
  return {
    winners: Object.fromEntries(chosen.map(({ outputs }, input) => [keys[input], outputs])),
    more: keys.filter((_, input) => chosen[input].more),
    infinite: keys.filter((_, input) => chosen[input].infinite),
  };
}

function jsonCount(digits: string): number | string {
  return BigInt(digits) <= 2n ** 53n ? Number(digits) : digits;
}

/** An input that heads several listed tableaux is numbered from the second on. */
function keysOf({ inputs }: Pick<Typology, 'inputs'>, isListed: boolean): string[] {
  const taken = new Set(inputs.map(({ input }) => input));
  const seen = new Set<string>();
  return inputs.map(({ input }) => {
    let key = input;
    if (isListed && seen.has(input)) for (let n = 2; taken.has(key); n++) key = `${input} (${n})`;
    seen.add(input);
    taken.add(key);
    return key;
  });
}

function* jsonLines(found: Typology, isListed: boolean): Generator<string> {
  const { inputs, languages, tOrder, orders, undecided } = found;
  const keys = keysOf(found, isListed);
  yield '{"languages": [';
  for (const [at, { outcomes, rankings, ...rest }] of languages.entries()) {
    const { winners, ...ends } = winnersOf(outcomes, inputs, keys);
    const language = { winners, rankings: jsonCount(rankings), ...ends, ...rest };
    yield JSON.stringify(language) + (at + 1 < languages.length ? ',' : '');
  }
  const spelt = (mappings: Mapping[]): object[] =>
    mappings.map(([input, outcome]) => ({
      input: keys[input],
      winners: inputs[input].outcomes[outcome].outputs,
    }));
  const groups = tOrder.groups.map(({ mappings }) => spelt(mappings));
  const rest = {
    orders: jsonCount(orders),
    tOrder: { ...tOrder, universal: spelt(tOrder.universal), groups },
    undecided,
  };
  yield `], ${JSON.stringify(rest).slice(1)}`;
}

function* textLines({ inputs, languages, orders, apriori, tOrder }: Typology): Generator<string> {
  const mappingText = ([input, outcome]: Mapping): string =>
    `${inputs[input].heading} → ${outcomeText(inputs[input].outcomes[outcome])}`;
  yield `${counted(languages.length, 'language')} from ${ordersText(orders)}${apriori ? ' that obey the “always” lines' : ''}`;
  for (const [at, language] of languages.entries()) {
    yield `\nLanguage ${at + 1}: ${ordersText(language.rankings)} (${shareText(language.share)})`;
    yield* language.outcomes.map((outcome, input) => `  ${mappingText([input, outcome])}`);
    yield `  ${conditionsText(language)}`;
  }
  const groups = tOrder.groups.map(({ mappings }) => mappings.map(mappingText));
  const implications = [
    ...groups.filter((group) => group.length > 1).map((group) => group.join('  if and only if  ')),
    ...tOrder.implications.map(([from, to]) => `${groups[from][0]}  implies  ${groups[to][0]}`),
  ];
  if (implications.length > 0) yield '\nIn every language:';
  yield* implications.map((line) => `  ${line}`);
}

function ordersText(digits: string): string {
  return `${BigInt(digits).toLocaleString('en')} total ${digits === '1' ? 'order' : 'orders'}`;
}

function conditionsText({ conditions, sufficient }: Language): string {
  const listed = conditions.map(conditionText).join('; ');
  if (sufficient) return listed ? `when ${listed}` : 'under any ranking';
  return listed
    ? `only when ${listed} (which is not enough alone)`
    : 'under rankings with no one condition in common';
}

export default addTypology;
