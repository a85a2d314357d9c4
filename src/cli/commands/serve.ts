import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Command } from 'commander';
import { closest, distance } from 'fastest-levenshtein';
import { DEFAULT_PORT } from '../address';
import { type AddCommand, mistake } from '../context';
import { readDocument } from '../files';
import { FILE_HELP, wholeNumber } from '../options';
import type { WorkbenchOptions } from '../workbench';

const addServe: AddCommand = (program, context) => {
  program
    .description('Optimality Theory with exact winners. With no command, opens the workbench in a browser.')
    .usage('[options] [file]\n       winnow <command> [options] <file>')
    .argument('[file...]', FILE_HELP)
    .option('--port <n>', `serve on this port (default: ${DEFAULT_PORT})`, wholeNumber(0, 65535))
    .option('--no-open', 'print the address, and start no browser')
    .action(async (words: string[], options: WorkbenchOptions) => {
      const file = onlyFile(words, program);
      const document = file === undefined ? undefined : await readDocument(file, context);
      const { startWorkbench } = await import('../workbench');
      await startWorkbench(builtPage(), document, options, context);
    });
};

/** A misspelt command arrives here as the name of a file. */
function onlyFile(words: string[], program: Command): string | undefined {
  const [first] = words;
  const commands = program.commands.map((command) => command.name());
  if (words.length > 0 && /^[a-z]+$/i.test(first) && !existsSync(first)) {
    const nearest = closest(first, commands);
    const advice =
      distance(first, nearest) <= 2 ? `Did you mean “${nearest}”?` : '“winnow --help” lists the commands.';
    throw mistake('winnow', `There is no command or file called “${first}”. ${advice}`);
  }
  const late = words.slice(1).find((word) => commands.includes(word));
  if (late) throw mistake('winnow', `The command comes first, as in “winnow ${late} ${first}”.`);
  if (words.length > 1)
    throw mistake('winnow', 'The workbench opens one file at a time. Put quotes round a name with spaces.');
  return words.at(0);
}

/** This code runs from dist/cli. */
function builtPage(): string {
  return fileURLToPath(new URL('../app/', import.meta.url));
}

export default addServe;
