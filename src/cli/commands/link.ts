import { InvalidArgumentError, Option } from 'commander';
import { encodeLink, LONG_LINK } from '../../formats/link';
import { HIDINGS, MODES, type Hiding, type Mode } from '../../formats/modes';
import { addressOf, DEFAULT_PORT } from '../address';
import { loadAnalysis } from '../analysis';
import { mistake, type AddCommand, type Context } from '../context';
import { readDocument, type Document } from '../files';
import { FILE_HELP, withOptions } from '../options';

interface Options {
  base: string;
  mode?: Mode;
  hide?: Hiding;
  seconds?: number;
}

const addLink: AddCommand = (program, context) => {
  withOptions(program.command('link'), 'seconds')
    .description('print a link that holds the whole analysis')
    .argument('<file>', FILE_HELP)
    .option('--base <url>', 'the address of the workbench that opens it', webAddress, addressOf(DEFAULT_PORT))
    .addOption(
      new Option('--mode <mode>', 'open it for a class, as an exercise, or for an iframe').choices(MODES),
    )
    .addOption(
      new Option('--hide <part>', 'in present mode, hide this until it is revealed')
        .choices(HIDINGS)
        .implies({ mode: 'present' }),
    )
    .action(async (file: string, options: Options) => {
      const document = await documentFor(file, options, context);
      const link = `${options.base}#${encodeLink(document)}`;
      if (link.length > LONG_LINK) {
        const warning =
          `This link has ${link.length} characters, and mail or chat may cut it off. ` +
          'Send the file itself if you can.';
        context.warn(document.name, warning);
      }
      await context.terminal.write(`${link}\n`);
    });
};

async function documentFor(
  file: string,
  { mode, hide, seconds }: Options,
  context: Context,
): Promise<Document> {
  if (hide && mode !== 'present') throw mistake('winnow', '--hide goes only with --mode present.');
  if (!mode) return readDocument(file, context);
  // A page with no editor cannot mend a mistake, so the file is checked first.
  const { document, ask } = await loadAnalysis(file, { seconds }, context);
  return { ...document, ...(mode === 'exercise' && ask('exercise', {})), mode, hide };
}

function webAddress(text: string): string {
  if (!/^https?:\/\//i.test(text) || !URL.canParse(text)) {
    throw new InvalidArgumentError('Give a whole address, such as https://example.org/winnow/.');
  }
  return new URL(text).href.split('#')[0];
}

export default addLink;
