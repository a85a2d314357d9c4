// Lists and scores every candidate of an input.
import type { Pair } from '../naive';
import { assess, optimal, outputOf, rows, type Assessed } from '../naive-eval';
import type { Analysis } from './analysis';
import { violationsOf } from './constraints';
import { variants } from './morphemes';
import { parses, printer } from './prosody';

export interface Bounds {
  insertions: number;
  /** With more strings than this to look at, the enumeration is given up. */
  strings: number;
}

export function fitsShapes({ shapes, inventory }: Analysis, pairs: readonly Pair[]): boolean {
  return shapes.every((shape) => violationsOf(shape, pairs, [], inventory)[0].length === 0);
}

export function enumerate(analysis: Analysis, input: string, bounds: Bounds): Assessed[] | undefined {
  const { inventory, prosody, constraints } = analysis;
  const all = variants(input, analysis.lexicon, inventory, analysis.ignored);
  const found: { pairs: Pair[]; passedOver: number[] }[] = [];
  let tried = 0;
  for (const { units, passedOver } of all) {
    for (const string of analysis.operations.strings(units, bounds.insertions)) {
      if (++tried > 3 * bounds.strings) return undefined;
      for (const pairs of prosody ? parses(string, prosody, inventory) : [string])
        if (found.push({ pairs, passedOver }) > bounds.strings) return undefined;
    }
  }
  const length = Math.max(...all.map(({ units }) => units.length));
  const comparisons = constraints.map(({ comparison }) => comparison);
  return found
    .filter(({ pairs }) => fitsShapes(analysis, pairs))
    .map(({ pairs, passedOver }) => {
      const ways = constraints.map((one) => violationsOf(one, pairs, passedOver, inventory));
      return assess(outputOf(pairs), ways, comparisons, length);
    });
}

/** The best of these candidates, as a result shows them. Of those that print alike, it shows the first. */
export function bestRows(analysis: Analysis, candidates: readonly Assessed[]): ReturnType<typeof rows> {
  const print = printer(analysis.prosody, analysis.inventory);
  const all = rows(optimal(candidates, analysis.strata), analysis.names);
  const outputs = all.map(({ output }) => print(output));
  return all
    .map((row, at) => ({ ...row, output: outputs[at] }))
    .filter(({ output }, at) => outputs.indexOf(output) === at);
}
