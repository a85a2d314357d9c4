// The prosodic tree over the output, lines from there to the input in its morphemes, and then a line of stars for each
// violated constraint.
import { morphemeName } from '../../../theory/correspondents';
import type { Drawing, Layer } from '../../drawing/drawing';
import { textWidth } from '../../drawing/measure';
import { box, CHARGE_GAP, drawCharges, line, marginFor, NAME_SIZE, write } from '../candidate/ink';
import { TIERS, type Layout, type Morpheme, type Source, type Stars, type Tier, type Unit } from './layout';

const SYMBOL_SIZE = 22;
const LABEL_SIZE = 13;
const LEAST_COLUMN = 42;
const HALF = 13;
const BRANCH_GAP = 42;
const LINK_GAP = 62;
const MORPHEME_ROOM = 28;

const TIER_NAMES: Record<Tier, string> = {
  word: 'Word',
  foot: 'Feet',
  syllable: 'Syllables',
  part: '',
  output: 'Output',
};

interface Grid {
  x(column: number): number;
  y(tier: Tier): number;
  tiers: Tier[];
  input: number;
  /** Where the names at the left end. */
  margin: number;
  column: number;
  width: number;
}

function gridFor({ units, sources, morphemes, charges, columns }: Layout): Grid {
  const tiers = TIERS.filter((tier) => tier === 'output' || units.some((unit) => unit.tier === tier));
  const symbols = [...units.filter(({ tier }) => tier === 'output'), ...sources];
  const margin = marginFor(TIER_NAMES.syllable, charges);
  const column = Math.max(
    LEAST_COLUMN,
    ...symbols.map(({ text }) => textWidth(text, SYMBOL_SIZE) + 20),
    ...morphemes.map((one) => (textWidth(morphemeName(one), LABEL_SIZE) + 8) / one.sources.length),
  );
  const y = (tier: Tier): number => HALF + 4 + tiers.indexOf(tier) * BRANCH_GAP;
  const x = (at: number): number => margin + 16 + (at + 0.5) * column;
  return { x, y, tiers, input: y('output') + LINK_GAP, margin, column, width: x(columns - 0.5) };
}

export function drawingOf(layout: Layout): Drawing {
  const { units, sources, morphemes, charges } = layout;
  const grid = gridFor(layout);
  const top = grid.input + HALF + 10 + (morphemes.length > 0 ? MORPHEME_ROOM - 8 : 0);
  return {
    width: grid.width,
    height: top + charges.length * CHARGE_GAP,
    draw(layer) {
      const root = layer.append('g').attr('class', 'one-candidate structure');
      for (const tier of grid.tiers) write(root, TIER_NAMES[tier], grid.margin, grid.y(tier), 'tier-name');
      write(root, 'Input', grid.margin, grid.input, 'tier-name');
      for (const morpheme of morphemes) drawMorpheme(root, morpheme, grid);
      for (const source of sources) drawSource(root, source, grid);
      const stars = charges.flatMap((charge) => charge.stars);
      for (const unit of units)
        drawUnit(
          root,
          unit,
          stars.filter(({ at }) => at === unit),
          grid,
        );
      // The input lies between a star and its place, and may be in another order, so the place is named.
      const placed = (each: Stars) => ({
        ...each,
        x: grid.x(each.x),
        reach: grid.column / 2,
        place: each.at?.text,
      });
      const lines = charges.map(({ name, stars }) => ({ name, stars: stars.map(placed) }));
      drawCharges(root, lines, { ...grid, top });
    },
  };
}

function drawUnit(root: Layer, unit: Unit, stars: readonly Stars[], grid: Grid): void {
  const { tier, text, children, weight, change = '' } = unit;
  const [x, y] = [grid.x(unit.x), grid.y(tier)];
  for (const child of children) {
    const end = `${grid.x(child.x)} ${grid.y(child.tier) - HALF}`;
    // A syllable outside any foot passes the tier of the feet on its way down, clear of them.
    const skips = grid.y(child.tier) - y > BRANCH_GAP;
    const bend = skips ? `${grid.x(child.x)} ${y + BRANCH_GAP - HALF}L` : '';
    line(root, `M${x} ${y + HALF - 1}L${bend}${end}`, child.isHead ? 'branch head' : 'branch');
  }
  const group = root.append('g').attr('class', `unit ${change}`).attr('data-tier', tier);
  group.datum(unit);
  box(group, x - 15, x + 15, y, HALF, 'halo');
  const shown = tier === 'part' ? text[0] : text;
  write(group, shown, x, y, 'symbol');
  const right = x + textWidth(shown, tier === 'output' ? SYMBOL_SIZE : NAME_SIZE + 3) / 2;
  if (weight) write(group, weight[0], right + 5, y + 6, 'aside');
  if (change === 'copied') write(group, 'copy', x, y + HALF + 10, 'aside');
  if (change === 'inserted') line(group, `M${x} ${y + HALF + 6}v10m-5 -5h10`, 'link inserted');
  if (stars.some(({ isFatal }) => isFatal)) write(group, '∗!', right + 8, y - 8, 'badge fatal');
  else if (stars.length > 0) write(group, '∗', right + 6, y - 8, 'badge');
}

function drawSource(root: Layer, { text, links, x: column }: Source, grid: Grid): void {
  const x = grid.x(column);
  write(root, text, x, grid.input, 'symbol source');
  const [bottom, top] = [grid.input - HALF - 5, grid.y('output') + HALF + 3];
  for (const { to, change } of links) {
    const end = grid.x(to.x);
    const path = change === 'deleted' ? `${(x + end) / 2} ${(bottom + top) / 2}m-5 0h10` : `${end} ${top}`;
    line(root, `M${x} ${bottom}L${path}`, `link ${change}`);
  }
}

function drawMorpheme(root: Layer, morpheme: Morpheme, grid: Grid): void {
  const xs = morpheme.sources.map(({ x }) => grid.x(x));
  const reach = grid.column / 2 - 3;
  const [left, right] = [xs[0] - reach, xs[xs.length - 1] + reach];
  const group = root.append('g').attr('class', 'morpheme');
  box(group, left, right, grid.input, HALF + 3, morpheme.role === 'Root' ? 'band' : 'band tinted');
  write(group, morphemeName(morpheme), (left + right) / 2, grid.input + MORPHEME_ROOM - 1, 'morpheme-name');
}
