import { counted } from '../../language/text';
import type { Verdict } from '../../theory/results';
import { loadAnalysis } from '../analysis';
import { type AddCommand, type Context, EXIT } from '../context';
import { type GrammarOptions, withOptions } from '../options';
import { formText, winnersText } from '../tableau-text';

const addCheck: AddCommand = (program, context) => {
  withOptions(program.command('check'), 'rank', 'theory', 'weights', 'seed', 'seconds')
    .description('compare the winners with the attested outputs')
    .argument('<files...>', 'analyses, or links to them')
    .action(async (files: string[], options: GrammarOptions) => {
      for (const file of files) await check(file, options, context).catch((error) => context.report(error));
    });
};

async function check(file: string, options: GrammarOptions, context: Context): Promise<void> {
  const { document, summary, ask } = await loadAnalysis(file, options, context);
  const attested = summary.inputs.flatMap((input, index) => (input.attested.length > 0 ? [index] : []));
  if (attested.length === 0) {
    context.warn(
      document.name,
      'There is nothing to check. Give an attested output after an input, as in “input bad -> bat”.',
    );
    return;
  }
  let met = 0;
  for (const input of attested) {
    const verdict = ask('verdict', { input });
    if (verdict.met) met++;
    else
      await context.terminal.write(
        `${document.name}: ${summary.inputs[input].heading}: ${mismatch(verdict)}\n`,
      );
  }
  if (met < attested.length) context.raise(EXIT.unmet);
  await context.terminal.write(
    `${document.name}: ${met.toLocaleString('en')} of ${counted(attested.length, 'input')} as attested\n`,
  );
}

function mismatch(verdict: Verdict): string {
  const expected = `expected ${verdict.attested.map(formText).join(' ~ ')}`;
  if (verdict.winners.length === 0) return `${expected}, but nothing wins. ${verdict.reason ?? ''}`.trimEnd();
  return `${expected}, but the ${verdict.winners.length > 1 ? 'winners are' : 'winner is'} ${winnersText(verdict)}`;
}

export default addCheck;
