import type { Contender, Contenders } from '../../theory/contenders';
import { tiedText } from '../../theory/forms';
import { loadAnalysis } from '../analysis';
import type { AddCommand } from '../context';
import { gridText } from '../grid';
import { answerEach, chooseInputs } from '../inputs';
import { FILE_HELP, type GrammarOptions, type InputOptions, type ListOptions, withOptions } from '../options';
import { writeEach, writeResults } from '../output';
import { formText } from '../tableau-text';

const OUTPUTS_IN_A_ROW = 3;

const addContenders: AddCommand = (program, context) => {
  withOptions(
    program.command('contenders'),
    'rank',
    'theory',
    'weights',
    'input',
    'inputs',
    'limit',
    'seconds',
    'json',
  )
    .description('list the candidates that win under some ranking, or some weights')
    .argument('<file>', FILE_HELP)
    .action(async (file: string, options: GrammarOptions & InputOptions & ListOptions) => {
      const analysis = await loadAnalysis(file, options, context);
      const inputs = await chooseInputs(analysis, options, context);
      const limit = options.limit ?? (options.json ? undefined : OUTPUTS_IN_A_ROW);
      const results = answerEach(analysis, inputs, context, (input) =>
        analysis.attempt('contenders', { input, limit }),
      );
      const names = analysis.summary.constraints.map(({ name }) => name);
      if (options.json) await writeResults(results, context.terminal);
      else await writeEach(results, context.terminal, (result) => contendersText(result, names), '\n');
    });
};

function contendersText({ heading, contenders, reason }: Contenders, names: string[]): string {
  if (reason !== undefined) return `${heading}\n${reason}`;
  const rows = contenders.map((row) => [
    tiedText(row.outputs.map(formText), row.more),
    ...names.map((name) => cellText(row, name)),
  ]);
  return gridText([[heading, ...names], ...rows]);
}

/** A directional constraint's count is followed by the locations of its violations. */
function cellText({ violations, byLocation = {} }: Contender, name: string): string {
  if (violations[name] === 0) return '';
  const counts = Object.hasOwn(byLocation, name) ? byLocation[name] : [];
  const places = counts.flatMap((count, place) => (count > 0 ? [place] : []));
  return places.length > 0 ? `${violations[name]} (at ${places.join(', ')})` : String(violations[name]);
}

export default addContenders;
