// A derivation for the terminal: a line for each form that was evaluated, and then the outputs.
import { tiedText } from '../theory/forms';
import type { DerivationStep, Result, Row } from '../theory/results';
import { formText } from './tableau-text';

export function derivationText({ input, steps = [], winners, more, candidates, reason }: Result): string {
  const tries = candidates.map(
    (row) => `  try ${formText(row.output)}: ${'reason' in row ? row.reason : 'It is an output.'}`,
  );
  const outputs = winners.map((row) => `☞ ${formText(row.output)}${violationsText(row)}`);
  const ending = winners.length > 0 ? [...outputs, ...(more ? ['☞ …'] : [])] : [`No output. ${reason}`];
  return [`/${input}/`, ...steps.map(stepText), ...ending, ...tries].join('\n');
}

function stepText({ input, level, winners, more, reason }: DerivationStep): string {
  const outputs = reason
    ? `nothing. ${reason}`
    : tiedText(
        winners.map(({ output }) => formText(output)),
        more,
      );
  return `  ${level ? `${level}: ` : ''}${formText(input)} → ${outputs}`;
}

function violationsText({ violations }: Row): string {
  const counts = Object.entries(violations).flatMap(([name, count]) => (count > 0 ? `${name} ${count}` : []));
  return counts.length > 0 ? `    (${counts.join(', ')})` : '';
}
