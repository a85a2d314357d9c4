// Input, output and reduplicant as three lines, with each symbol under the one that it corresponds to. Below them, a
// line for each violated constraint has its stars under the symbols that earn them.
import type { Chain } from '../../../gen/reduplication/correspondence';
import type { Drawing, Layer } from '../../drawing/drawing';
import { textWidth } from '../../drawing/measure';
import { box, CHARGE_GAP, drawCharges, line, marginFor, write, type StarGroup } from '../candidate/ink';
import { copyFate, outputFate, type Charge, type Diagram, type Fate, type Place } from './diagram';

const SYMBOL_SIZE = 24;
const RED_SIZE = 15;
const LEAST_COLUMN = 36;
const TIER_GAP = 62;
const HALF_SYMBOL = 17;

const Y = { input: HALF_SYMBOL, output: HALF_SYMBOL + TIER_GAP, copy: HALF_SYMBOL + 2 * TIER_GAP };

interface Grid {
  /** The left edge of each chain, and then the right edge of the last. */
  edges: number[];
  /** Where the names at the left end. */
  margin: number;
  width: number;
}

function gridFor({ chains, charges }: Diagram): Grid {
  const margin = marginFor('Reduplicant', charges);
  const edges = [margin + 16];
  for (const { part, input = '', output = '', copy = '', isMark } of chains) {
    const size = part === 'red' ? RED_SIZE : SYMBOL_SIZE;
    const widest = Math.max(...[input, output, copy].map((text) => textWidth(text, size)));
    edges.push(edges[edges.length - 1] + Math.max(widest + 12, isMark ? 0 : LEAST_COLUMN));
  }
  const hasPlaceless = charges.some(({ violations }) => violations.some(({ length }) => length === 0));
  return { edges, margin, width: edges[chains.length] + (hasPlaceless ? LEAST_COLUMN : 0) };
}

/** The middle of a chain. One past the last stands for violations that lie on no symbol. */
function middle({ edges, width }: Grid, chain: number): number {
  return (edges[chain] + (edges[chain + 1] ?? width)) / 2;
}

export function drawingOf(diagram: Diagram): Drawing {
  const grid = gridFor(diagram);
  const top = (diagram.hasRed ? Y.copy : Y.output) + HALF_SYMBOL + 12;
  return {
    width: grid.width,
    height: top + diagram.charges.length * CHARGE_GAP,
    draw(layer) {
      const root = layer.append('g').attr('class', 'one-candidate correspondence');
      drawTiers(root, diagram, grid);
      diagram.chains.forEach((chain, index) => drawChain(root, chain, index, middle(grid, index)));
      const lines = diagram.charges.map((charge) => ({ name: charge.name, stars: starsOf(charge, grid) }));
      drawCharges(root, lines, { ...grid, top });
    },
  };
}

const nameOf = ({ tier, chain }: Place): string => `${tier} ${chain}`;

function drawTiers(root: Layer, { chains, hasRed }: Diagram, { edges, margin }: Grid): void {
  const name = (text: string, y: number) => write(root, text, margin, y, 'tier-name');
  name('Input', Y.input);
  name(hasRed ? 'Base' : 'Output', Y.output);
  if (!hasRed) return;
  name('Reduplicant', Y.copy);
  const inBase = ({ part }: Chain): boolean => part === 'base';
  const [left, right] = [edges[chains.findIndex(inBase)], edges[chains.findLastIndex(inBase) + 1]];
  box(root, left, right, Y.output, HALF_SYMBOL, 'band');
  box(root, left, right, Y.copy, HALF_SYMBOL, 'band tinted');
  const red = chains.findIndex(({ part }) => part === 'red');
  const x = (edges[red] + edges[red + 1]) / 2;
  const [towards, end] = x < left ? [1, left] : [-1, right];
  const path = `M${x} ${Y.input + HALF_SYMBOL}V${Y.copy - 10}q0 10 ${10 * towards} 10H${end}`;
  line(root, path, 'link copied');
}

function drawChain(root: Layer, chain: Chain, index: number, x: number): void {
  const group = root.append('g').attr('class', `chain ${chain.part}`);
  if (chain.input !== undefined) write(group, chain.input, x, Y.input, 'symbol');
  const draw = (tier: Place['tier'], fate: Fate | undefined): void => {
    const text = chain[tier] ?? (fate === 'deleted' ? '∅' : undefined);
    if (text === undefined) return;
    const name = nameOf({ tier, chain: index });
    const place = group
      .append('g')
      .attr('class', `unit ${fate ?? ''}`)
      .attr('data-place', name);
    place.datum(name);
    box(place, x - 15, x + 15, Y[tier], HALF_SYMBOL - 2, 'halo');
    write(place, text, x, Y[tier], 'symbol');
    if (fate === undefined || (chain.isMark && fate === 'kept')) return;
    const [from, to] = [Y[tier] - TIER_GAP + HALF_SYMBOL + 2, Y[tier] - HALF_SYMBOL - 2];
    line(place, linkPath(fate, x, from, to), `link ${fate}`);
  };
  draw('output', outputFate(chain));
  draw('copy', copyFate(chain));
}

/** A deletion stops short at a bar, and an insertion starts from a plus, so that no fate is told by colour alone. */
export function linkPath(fate: Fate, x: number, from: number, to: number): string {
  const half = (from + to) / 2;
  if (fate === 'deleted') return `M${x} ${from}V${half + 2}m-5 0h10`;
  return fate === 'inserted' ? `M${x} ${half - 3}v10m-5 -5h10` : `M${x} ${from}V${to}`;
}

function starsOf({ violations, fatal }: Charge, grid: Grid): StarGroup[] {
  const chainOf = (places: Place[]): number => places.at(-1)?.chain ?? grid.edges.length - 1;
  return [...new Set(violations.map(chainOf))].map((chain) => {
    const here = violations.filter((places) => chainOf(places) === chain);
    return {
      x: middle(grid, chain),
      reach: LEAST_COLUMN / 2,
      count: here.length,
      isFatal: fatal !== undefined && here.includes(violations[fatal]),
      earners: here.flat().map(nameOf),
    };
  });
}
