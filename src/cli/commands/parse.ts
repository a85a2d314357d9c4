import type { Answer } from '../../engine';
import { loadAnalysis } from '../analysis';
import type { AddCommand } from '../context';
import { answerEach, Unanswered } from '../inputs';
import { collect, FILE_HELP, type GrammarOptions, type ListOptions, withOptions } from '../options';
import { writeEach, writeResults } from '../output';
import { formText } from '../tableau-text';

type Options = GrammarOptions & ListOptions & { output: string[] };

const addParse: AddCommand = (program, context) => {
  withOptions(program.command('parse'), 'rank', 'theory', 'weights', 'limit', 'seconds', 'json')
    .requiredOption('--output <form...>', 'a surface form; give several, or repeat the option', collect)
    .description('list the inputs that surface as each form')
    .argument('<file>', FILE_HELP)
    .action(async (file: string, options: Options) => {
      const analysis = await loadAnalysis(file, options, context);
      const forms = options.output.map((text) => ({
        choice: text,
        form: text.trim(),
        aside: { name: '--output', text },
      }));
      const parses = answerEach(analysis, forms, context, (output) =>
        analysis.attempt('parse', { output: String(output), limit: options.limit }),
      );
      if (!options.json) return writeEach(parses, context.terminal, parseText);
      const results = [...parses].map((one) =>
        one instanceof Unanswered ? { output: one.input, error: one.error } : one,
      );
      return writeResults(results, context.terminal);
    });
};

function parseText({ output, inputs, more, infinite }: Answer<'parse'>): string {
  const lines = inputs.length === 0 ? ['no input surfaces as this'] : inputs.map(formText);
  if (more) lines.push(infinite ? '… and infinitely many more' : '… and more; raise --limit to see them');
  return [formText(output), ...lines.map((line) => `  ${line}`)].join('\n');
}

export default addParse;
