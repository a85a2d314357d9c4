import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { type AddCommand, Context, EXIT } from './context';
import type { Terminal } from './terminal';

const commands = import.meta.glob<AddCommand>(['./commands/*.ts', '!**/*.test.ts'], {
  eager: true,
  import: 'default',
});

const EXAMPLES = `
FILE is an analysis, a link to one, or - for standard input.

Examples:
  winnow syllables.ot
  winnow eval syllables.ot --input apka --rank "Onset >> Max >> Dep"
  winnow eval syllables.ot --inputs words.txt --json`;

/** Follows a mistake in a command's arguments. */
function usageHint(command: Command): string {
  const needed = command.options.filter(({ mandatory }) => mandatory).map(({ flags }) => flags);
  const call = `winnow ${command.name()}`;
  return `  hint: write “${[call, 'FILE', ...needed].join(' ')}”; “${call} --help” lists its options`;
}

/** Runs one command line, and gives its exit status. The caller flushes the terminal. */
export async function run(args: readonly string[], terminal: Terminal): Promise<number> {
  const context = new Context(terminal);
  const program = new Command('winnow')
    .version(version)
    .helpCommand(true)
    .enablePositionalOptions()
    .addHelpText('after', EXAMPLES)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => void terminal.write(text),
      writeErr: (text) => terminal.tell(text.trimEnd()),
      outputError: (text, write) => write(`winnow: ${text}`),
    });
  for (const add of Object.values(commands)) add(program, context);
  for (const command of program.commands) command.showHelpAfterError(usageHint(command));

  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) context.raise(error.exitCode === 0 ? EXIT.done : EXIT.mistake);
    else context.report(error);
  }
  return context.exit;
}
