// Directional evaluation (Eisner 2000, section 3) of a folded lattice. Outside BR, all that the reduplicant is charged
// lies at the location of RED, though it is read among the layers of the base. So the locations on one side of RED are
// compared layer by layer, then that of RED by its total, and then those on the other side: three linear passes.
import { trim } from '../../automata/automaton';
import { bestPaths } from '../../automata/best-paths';
import { directionalBestPaths, type Direction } from '../../automata/directional';
import { isFree, weightedPartOf, type Lattice, type WeightedLattice } from '../../automata/lattice';
import { filled } from '../../util/collections';
import type { Fold } from './folded-product';

/** @param red the location of RED */
export function foldedDirectional(
  whole: WeightedLattice,
  direction: Direction,
  isBR: boolean,
  red: number,
  { space, budget }: Fold,
): { best: Lattice; cost: number[] } {
  let best = weightedPartOf(whole, trim(whole));
  const last = best.layer[best.final.indexOf(true)];
  const forwards = direction === 'left-to-right';
  const cost = filled(last + 1, 0);
  for (const side of forwards ? [-1, 0, 1] : [1, 0, -1]) {
    const counted = (location: number, weight: number): number =>
      Math.sign(location - red) === side ? weight : 0;
    const { label, layer, target } = best;
    const locationOf = (arc: number): number =>
      !isBR && space.labels(label[arc]).track === 'copy' ? red : layer[target[arc]];
    const masked: WeightedLattice = {
      ...best,
      weight: best.weight.map((weight, arc) => counted(locationOf(arc), weight)),
      startWeight: best.startWeight.map((weight) => counted(0, weight)),
      finalWeight: best.finalWeight.map((weight) => counted(last, weight)),
    };
    if (isFree(masked)) continue;
    const part = side === 0 ? bestPaths(masked, budget) : directionalBestPaths(masked, direction, budget);
    const from = side !== 0 ? 0 : forwards ? red : last - red;
    part.cost.forEach((count, index) => (cost[from + index] += count));
    best = weightedPartOf(best, part);
  }
  const { starts, final, first, label, target, layer } = best;
  return { best: { starts, final, first, label, target, layer }, cost };
}
