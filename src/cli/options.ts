// The options that several commands take.
import { type Command, InvalidArgumentError, Option } from 'commander';
import { SPREADS, type Spread } from '../formats/sheet/priors';
import { listInWords } from '../language/text';
import { THEORIES } from '../language/theories';
import { DEFAULT_SECONDS } from '../util/budget';

export interface GrammarOptions {
  rank?: string;
  theory?: string;
  weights?: string;
  seed?: number;
  /** What the third column of a file of priors holds. */
  priors?: Spread;
  seconds?: number;
}

export interface InputOptions {
  input?: string[];
  inputs?: string;
}

export interface ListOptions {
  json?: boolean;
  limit?: number;
}

export const FILE_HELP = 'an analysis, a link to one, a sheet or a Praat grammar';

export function wholeNumber(least: number, most = Infinity): (text: string) => number {
  const range = most === Infinity ? `of ${least} or more` : `from ${least} to ${most}`;
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number ${range}.`);
  };
}

function seconds(text: string): number {
  if (Number.isFinite(Number(text)) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('Give a number above 0, such as 60 or 0.5.');
}

/** The parser of an option that may be repeated. */
export function collect(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}

const SHARED = {
  rank: () => new Option('--rank <ranking>', 'use this ranking, such as "Onset >> Max, Dep"'),
  theory: () => new Option('--theory <name>', `use this theory: ${listInWords(THEORIES, 'or')}`),
  weights: () => new Option('--weights <weights>', 'use these weights, such as "Onset 2, Max 1.5"'),
  seed: () =>
    new Option('--seed <n>', 'start whatever is drawn at random from this (default: 1)').argParser(
      wholeNumber(0, 2 ** 32 - 1),
    ),
  priors: () =>
    new Option(
      '--priors <column>',
      'what a file of priors holds: maxent.ot’s σ, or the MaxEnt Grammar Tool’s σ²',
    ).choices(SPREADS),
  input: () =>
    new Option('--input <form>', 'use this input in place of the file’s; may be repeated').argParser(collect),
  inputs: () => new Option('--inputs <wordlist>', 'use the inputs in this file, one on each line'),
  limit: () =>
    new Option('--limit <n>', 'list at most this many forms, outside tableaux (default: 20)').argParser(
      wholeNumber(1),
    ),
  seconds: () =>
    new Option(
      '--seconds <n>',
      `give up on an answer after this long (default: ${DEFAULT_SECONDS})`,
    ).argParser(seconds),
  json: () => new Option('--json', 'write JSON'),
};

export function withOptions(command: Command, ...names: (keyof typeof SHARED)[]): Command {
  return names.reduce((result, name) => result.addOption(SHARED[name]()), command);
}
