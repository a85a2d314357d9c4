import { Option } from 'commander';
import type { InputChoice, Outcome } from '../../engine/protocol';
import { loadAnalysis } from '../analysis';
import type { AddCommand } from '../context';
import { derivationText } from '../derivation-text';
import { answerEach, chooseInputs } from '../inputs';
import { FILE_HELP, type GrammarOptions, type InputOptions, type ListOptions, withOptions } from '../options';
import { writeEach, writeResults } from '../output';
import { formText, tableauText, winnersText } from '../tableau-text';
import { answerList, type AnswerSome } from '../word-list';

type Options = GrammarOptions & InputOptions & ListOptions & { winners?: boolean };

const addEval: AddCommand = (program, context) => {
  withOptions(
    program.command('eval'),
    'rank',
    'theory',
    'weights',
    'seed',
    'input',
    'inputs',
    'limit',
    'seconds',
    'json',
  )
    .addOption(new Option('--winners', 'write only each input, a tab, and its winners').conflicts('json'))
    .description('print a tableau for each input')
    .argument('<file>', FILE_HELP)
    .action(async (file: string, options: Options) => {
      const { terminal } = context;
      const { limit, inputs } = options;
      const analysis = await loadAnalysis(file, options, context);
      const answers = async <T>(one: (input: InputChoice) => Outcome<T>, some: AnswerSome<T>) =>
        inputs === undefined
          ? answerEach(analysis, await chooseInputs(analysis, options, context), context, one)
          : answerList(analysis, { ...options, inputs }, context, some);

      const results = () =>
        answers(
          (input) => analysis.attempt('result', { input, limit }),
          (words) => analysis.ask('results', { words, limit }),
        );

      if (options.json) {
        await writeResults(await results(), terminal);
      } else if (options.winners) {
        const verdicts = await answers(
          (input) => analysis.attempt('verdict', { input, limit }),
          (words) => analysis.ask('verdicts', { words, limit }),
        );
        await writeEach(
          verdicts,
          terminal,
          (verdict) => `${formText(verdict.input)}\t${winnersText(verdict)}`,
        );
      } else if (analysis.summary.derivation) {
        await writeEach(await results(), terminal, derivationText, '\n');
      } else {
        const tableauFor = (input: InputChoice) => analysis.attempt('tableau', { input });
        const tableaux = await answers(tableauFor, ([word]) => [tableauFor(word)]);
        await writeEach(tableaux, terminal, (tableau) => tableauText(tableau, terminal), '\n');
      }
    });
};

export default addEval;
