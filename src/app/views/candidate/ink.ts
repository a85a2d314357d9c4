// The strokes of a figure of one candidate, and the lines of stars under it.
import type { Layer } from '../../drawing/drawing';
import { textWidth } from '../../drawing/measure';
import { writeName } from '../../ui/writeName';

export const NAME_SIZE = 15;
export const CHARGE_GAP = 24;
const MOST_STARS = 2;

export function write(layer: Layer, text: string, x: number, y: number, className: string) {
  return layer
    .append('text')
    .attr('class', className)
    .attr('x', x)
    .attr('y', y)
    .attr('dy', '0.3em')
    .text(text);
}

export function line(layer: Layer, path: string, className: string) {
  layer.append('path').attr('class', className).attr('d', path);
}

export function box(layer: Layer, left: number, right: number, y: number, half: number, className: string) {
  layer
    .append('rect')
    .attr('class', className)
    .attr('x', left)
    .attr('y', y - half)
    .attr('width', right - left)
    .attr('height', 2 * half)
    .attr('rx', 6);
}

/** Where the names at the left end. */
export function marginFor(longestTier: string, charges: readonly { name: string }[]): number {
  const names = charges.map(({ name }) => textWidth(name, NAME_SIZE, true));
  return Math.max(textWidth(longestTier, NAME_SIZE), ...names);
}

/** The violations of one constraint that stand in one place. */
export interface StarGroup {
  x: number;
  /** Half its width. */
  reach: number;
  count: number;
  isFatal: boolean;
  /** Written before the stars. */
  place?: string;
  /** The data of the `.unit` elements that earn them, which light up. */
  earners: readonly unknown[];
}

export function drawCharges(
  root: Layer,
  charges: readonly { name: string; stars: StarGroup[] }[],
  { top, margin, width }: { top: number; margin: number; width: number },
): void {
  charges.forEach(({ name, stars }, index) => {
    const group = root.append('g').attr('class', 'charge').attr('data-name', name);
    const y = top + (index + 0.5) * CHARGE_GAP;
    line(group, `M0 ${y - CHARGE_GAP / 2}H${width}`, 'charge-rule');
    write(group, name, margin, y, 'charge-name').call(writeName, name);
    for (const each of stars) drawStars(root, group, each, y);
  });
}

function drawStars(root: Layer, charge: Layer, stars: StarGroup, y: number): void {
  const { x, reach, count, isFatal, place, earners } = stars;
  const mark = charge.append('g').attr('class', isFatal ? 'stars fatal' : 'stars');
  box(mark, x - reach, x + reach, y, CHARGE_GAP / 2 - 2, 'halo');
  const label = write(mark, '', x, y, '');
  if (place) label.append('tspan').attr('class', 'place').text(place);
  const tally = count > MOST_STARS ? `∗${count}` : '∗'.repeat(count);
  label.append('tspan').text(isFatal ? `${tally}!` : tally);
  const light = (on: boolean) => () =>
    root.selectAll('.unit').classed('lit', (unit) => on && earners.includes(unit));
  mark.on('pointerenter', light(true)).on('pointerleave', light(false));
}
