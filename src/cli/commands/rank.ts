import { Option } from 'commander';
import { writeRanking } from '../../language/ranking';
import { conditionText, wayOf, type Arguments, type Learned, type Pair } from '../../theory/ranking/results';
import { loadAnalysis } from '../analysis';
import type { AddCommand } from '../context';
import { gridText } from '../grid';
import { inputsTogether } from '../inputs';
import { collect, FILE_HELP, type GrammarOptions, type InputOptions, withOptions } from '../options';
import { formText } from '../tableau-text';

interface Options extends GrammarOptions, InputOptions {
  json?: boolean;
  arguments?: boolean;
  lowFaithfulness?: boolean;
  faithfulness?: string[];
  markedness?: string[];
}

type Report = Learned & Partial<Arguments> & { faithfulness?: string[] };

function correction(kind: string): Option {
  return new Option(`--${kind} <name>`, `treat this constraint as ${kind}; may be repeated`)
    .argParser(collect)
    .implies({ lowFaithfulness: true });
}

const addRank: AddCommand = (program, context) => {
  withOptions(program.command('rank'), 'rank', 'input', 'inputs', 'seconds', 'json')
    .option('--arguments', 'also give the necessary rankings with their evidence, and the idle constraints')
    .option('--low-faithfulness', 'rank faithfulness as low as it can be (Biased Constraint Demotion)')
    .addOption(correction('faithfulness'))
    .addOption(correction('markedness'))
    .description('find a ranking that makes every attested output win, with no tie')
    .argument('<file>', FILE_HELP)
    .action(async (file: string, options: Options) => {
      const analysis = await loadAnalysis(file, { ...options, theory: 'ot' }, context);
      const inputs = await inputsTogether(analysis, options, context);
      const { faithfulness, markedness } = options;
      const report: Report = analysis.ask('rank', { inputs });
      if (report.consistent && options.lowFaithfulness)
        Object.assign(report, analysis.ask('biasedRanking', { inputs, faithfulness, markedness }));
      if (report.consistent && options.arguments)
        Object.assign(report, analysis.ask('rankingArguments', { inputs }));
      for (const remark of report.remarks) context.warn(analysis.document.name, remark);
      const names = analysis.summary.constraints.map(({ name }) => name);
      await context.terminal.write(`${options.json ? JSON.stringify(report) : reportText(report, names)}\n`);
    });
};

function reportText(report: Report, names: string[]): string {
  const { consistent, strata, conflict, reason, faithfulness, necessary, sufficient, idle = [] } = report;
  if (!consistent) {
    return [`No ranking works. ${reason}`, ...(conflict.length > 0 ? [pairsText(conflict, names)] : [])].join(
      '\n\n',
    );
  }
  const parts = [`rank ${writeRanking(strata.map((stratum) => stratum.map((name) => [name])))}`];
  if (faithfulness) parts.push(`Taken as faithfulness: ${faithfulness.join(', ') || 'none'}`);
  if (necessary) {
    const lines = necessary.map(
      (argument) =>
        `  ${conditionText(argument)}    (${argument.evidence.map(pairText).join('; ') || 'a priori'})`,
    );
    parts.push([`Necessary rankings:${lines.length === 0 ? ' none' : ''}`, ...lines].join('\n'));
  }
  if (sufficient === false)
    parts.push('These are not enough alone, since some output can win in several ways.');
  if (idle.length > 0) parts.push(`Can be left out: ${idle.join(', ')}`);
  return parts.join('\n\n');
}

function pairText({ heading, winner, loser }: Pair): string {
  return `${heading} ${formText(winner)} beats ${formText(loser)}`;
}

function winnerText(pair: Pair, alignment: number): string {
  const { output, number } = wayOf(pair, alignment);
  const parse = output === pair.winner ? '' : ` as ${formText(output)}`;
  return formText(pair.winner) + parse + (number ? ` (alignment ${number})` : '');
}

/** Constraints that prefer nothing here have no column. */
function pairsText(pairs: Pair[], names: string[]): string {
  const columns = [...names.keys()].filter((at) =>
    pairs.some(({ rows }) => rows.some((row) => row.preferences[at])),
  );
  const lines = pairs.flatMap((pair) =>
    pair.rows.map(({ alignment, preferences }) => [
      pair.heading,
      winnerText(pair, alignment),
      formText(pair.loser),
      ...columns.map((at) => preferences[at]),
    ]),
  );
  return gridText([['Input', 'Winner', 'Loser', ...columns.map((at) => names[at])], ...lines], 3);
}

export default addRank;
