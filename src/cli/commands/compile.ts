import { loadAnalysis } from '../analysis';
import { type AddCommand, mistake } from '../context';
import { isSameFile, saveFile } from '../files';
import { FILE_HELP, type GrammarOptions, withOptions } from '../options';

type Options = GrammarOptions & { symbols?: string; allMarks?: boolean };

const addCompile: AddCommand = (program, context) => {
  withOptions(program.command('compile'), 'rank', 'theory', 'weights', 'seconds')
    .option('--symbols <path>', 'also write the symbol table that OpenFst needs')
    .option('--all-marks', 'read every mark in an input, or refuse')
    .description('compile the grammar, and print the transducer as AT&T text')
    .argument('<file>', FILE_HELP)
    .action(async (file: string, options: Options) => {
      if (options.symbols !== undefined && isSameFile(file, options.symbols))
        throw mistake(file, 'This is the analysis itself. Give the symbol table another name.');
      const analysis = await loadAnalysis(file, options, context);
      const { text, symbols, unread } = analysis.ask('att', {
        marks: options.allMarks ? 'all' : 'all if easy',
      });
      if (unread.length > 0) {
        context.warn(
          analysis.document.name,
          'The transducer is exact, but does not read inputs that already hold any of the marks ' +
            `${unread.join(' ')} since no input of this file does, ` +
            'and no exact transducer was found that reads them all. ' +
            'To have one of them read, add an input that holds it. ' +
            'To insist on all, or see what stands in the way, use --all-marks.',
        );
      }
      if (options.symbols !== undefined) await saveFile(options.symbols, symbols);
      await context.terminal.write(text);
    });
};

export default addCompile;
