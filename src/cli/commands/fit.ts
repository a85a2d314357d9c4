import { InvalidArgumentError, Option } from 'commander';
import type { FitOptions } from '../../theory/fit/results';
import { loadAnalysis } from '../analysis';
import { type AddCommand, EXIT } from '../context';
import { fitText } from '../fit-text';
import { FILE_HELP, type GrammarOptions, type ListOptions, wholeNumber, withOptions } from '../options';

type Options = GrammarOptions & ListOptions & FitOptions;

function number(text: string): number {
  if (text.trim() !== '' && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError('Give a number, such as 0 or 1.5.');
}

function positive(text: string): number {
  if (Number.isFinite(Number(text)) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('Give a number above 0, such as 10 or 0.5.');
}

const OWN: Record<string, () => Option[]> = {
  'For MaxEnt:': () => [
    new Option('--mean <n>', 'the mean of the prior, where an entry has none').argParser(number),
    new Option('--sd <n>', 'its standard deviation (default: the file’s, or 100)').argParser(positive),
    new Option('--negative', 'let weights be negative'),
    new Option('--test', 'refit without each constraint, and test the loss'),
    new Option('--folds <k>', 'cross-validate over this many parts of the tokens').argParser(wholeNumber(2)),
  ],
  'For Stochastic OT and Noisy HG:': () => [
    new Option('--magri', 'use Magri’s update'),
    new Option('--plasticities <list>', 'learn at each of these (default: 1,0.1,0.01,0.001)').argParser(
      (text) => text.split(',').map(positive),
    ),
    new Option('--data <n>', 'hear this many data at each (default: 100000)').argParser(wholeNumber(1)),
  ],
};

const addFit: AddCommand = (program, context) => {
  const command = withOptions(
    program.command('fit'),
    'theory',
    'weights',
    'seed',
    'priors',
    'seconds',
    'json',
  )
    .description('find the weights that fit the attested outputs')
    .argument('<file>', FILE_HELP)
    .argument('[companions...]', 'its priors, its a-priori table or its pair distribution')
    .action(async (file: string, companions: string[], options: Options) => {
      const analysis = await loadAnalysis(file, options, context, companions);
      const { mean, sd, negative, test, folds, magri, plasticities, data } = options;
      const fit = analysis.ask('fit', { mean, sd, negative, test, folds, magri, plasticities, data });
      await context.terminal.write(`${options.json ? JSON.stringify(fit) : fitText(fit)}\n`);
      if (fit.theory !== 'maxent' || fit.converged) return;
      context.terminal.tell(`${analysis.document.name}: error: ${fit.notes[0]}`);
      context.raise(EXIT.limit);
    });
  for (const [group, make] of Object.entries(OWN))
    for (const option of make()) command.addOption(option.helpGroup(group));
};

export default addFit;
