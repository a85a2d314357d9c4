import { Option } from 'commander';
import type { Printing } from '../../engine/exports/job';
import { type Format, FORMATS, WRITERS } from '../../engine/exports/writers';
import { Unwritable } from '../../formats/writing';
import { loadAnalysis } from '../analysis';
import { type AddCommand, type Context, mistake } from '../context';
import { isSameFile, saveFile } from '../files';
import { chooseInputs } from '../inputs';
import type { Aside } from '../messages';
import { FILE_HELP, type GrammarOptions, type InputOptions, withOptions } from '../options';

interface ConvertOptions extends GrammarOptions, InputOptions, Printing {
  to: Format;
  output?: string;
}

const ON_PAPER: Format[] = ['latex', 'typst', 'html'];

const PRINTING: [option: Option, formats: Format[]][] = [
  [new Option('--fragment', 'the tableaux alone, and not a whole document'), ON_PAPER],
  [new Option('--comparative', 'W and L in place of stars'), ON_PAPER],
  [new Option('--locations', 'split directional constraints into their locations'), ON_PAPER],
  [new Option('--unmarked', 'do not mark what was inserted, changed or deleted'), ON_PAPER],
  [
    new Option('--underlined', 'mark it with lines under and through the letters, and not with boxes'),
    ON_PAPER,
  ],
  [new Option('--ot-tableau', 'use the ot-tableau package, and not a plain tabular'), ['latex']],
  [new Option('--tipa', 'write IPA with tipa, for pdfLaTeX'), ['latex']],
];

function checkPrinting(options: ConvertOptions): void {
  for (const [option, formats] of PRINTING) {
    if (option.attributeName() in options && !formats.includes(options.to))
      throw mistake('winnow', `${option.long} goes only with --to ${formats.join(', ')}.`);
  }
}

const addConvert: AddCommand = (program, context) => {
  const command = withOptions(
    program.command('convert'),
    'rank',
    'theory',
    'weights',
    'seed',
    'priors',
    'input',
    'inputs',
    'seconds',
  )
    .description('write the tableaux in another format')
    .argument('<file>', FILE_HELP)
    .argument('[companions...]', 'its priors, its a-priori table or its pair distribution')
    .addOption(new Option('--to <format>', 'the format to write').choices(FORMATS).makeOptionMandatory())
    .option('-o, --output <path>', 'write to this file, and not to standard output')
    .action(async (file: string, companions: string[], options: ConvertOptions) => {
      checkPrinting(options);
      const path = options.output === '-' ? undefined : options.output;
      if (path !== undefined && [file, ...companions].some((source) => isSameFile(source, path)))
        throw mistake(path, 'This is a file that is being converted. Give the new one another name.');
      const content = await convert(file, companions, options, context);
      if (path !== undefined) return saveFile(path, content);
      if (typeof content !== 'string' && context.terminal.columns !== Infinity)
        throw mistake('winnow', 'This format is not text. Name a file for it with -o.');
      await context.terminal.write(content);
    });
  for (const [option] of PRINTING) command.addOption(option.helpGroup('For a paper:'));
};

async function convert(
  file: string,
  companions: string[],
  options: ConvertOptions,
  context: Context,
): Promise<string | Uint8Array> {
  const analysis = await loadAnalysis(file, options, context, companions);
  const { document, summary } = analysis;
  const given =
    options.input || options.inputs !== undefined
      ? [...(await chooseInputs(analysis, options, context))]
      : undefined;
  const asides = new Map<unknown, Aside | undefined>(given?.map(({ choice, aside }) => [choice, aside]));
  try {
    return await WRITERS[options.to].write({
      source: analysis.source,
      summary,
      inputs: given?.map(({ choice }) => choice),
      ask: (name, args) => analysis.ask(name, args, asides.get((args as { input?: unknown }).input)),
      remark: (sentence) => context.warn(document.name, sentence),
      printing: options,
    });
  } catch (error) {
    throw error instanceof Unwritable ? mistake(document.name, error.message) : error;
  }
}

export default addConvert;
