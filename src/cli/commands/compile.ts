import { writeFile } from 'node:fs/promises';
import { loadAnalysis } from '../analysis';
import { type AddCommand, mistake } from '../context';
import { FILE_HELP, type GrammarOptions, withOptions } from '../options';

type Options = GrammarOptions & { symbols?: string; allMarks?: boolean };

const addCompile: AddCommand = (program, context) => {
  withOptions(program.command('compile'), 'rank', 'seconds')
    .option('--symbols <path>', 'also write the symbol table that OpenFst needs')
    .option('--all-marks', 'read every mark in an input, or refuse')
    .description('compile the grammar, and print the transducer as AT&T text')
    .argument('<file>', FILE_HELP)
    .action(async (file: string, options: Options) => {
      const analysis = await loadAnalysis(file, options, context);
      const { text, symbols, unread } = analysis.ask('att', {
        marks: options.allMarks ? 'all' : 'all if easy',
      });
      if (unread.length > 0) {
        context.warn(
          analysis.document.name,
          `The transducer is exact, but does not read inputs that already hold any of the marks ${unread.join(' ')} since no input of this file does, and no exact transducer was found that reads them all. To have one of them read, add an input that holds it. To insist on all, or see what stands in the way, use --all-marks.`,
        );
      }
      if (options.symbols !== undefined) await save(options.symbols, symbols);
      await context.terminal.write(text);
    });
};

async function save(path: string, text: string): Promise<void> {
  try {
    await writeFile(path, text);
  } catch {
    throw mistake(
      path,
      'This file could not be written. Check that its folder exists and that you may write there.',
    );
  }
}

export default addCompile;
