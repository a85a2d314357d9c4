// Observed against predicted, and beside it the gradual learner's history.
import type { GradualFit } from '../../../theory/fit/results';
import { showForm } from '../../../theory/forms';
import type { Drawing, Layer } from '../../drawing/drawing';
import { textWidth } from '../../drawing/measure';
import { fixed, type Outcome } from './tables';

const [LEFT, TOP, BOTTOM, HEIGHT] = [42, 6, 32, 140];
const [SCATTER_WIDTH, HISTORY_WIDTH, GAP] = [150, 130, 40];
const NAME_SIZE = 12;
const COLOURS = 5;

interface Axis {
  title?: string;
  /** Each at its part of the axis's length. */
  ticks: [part: number, label: string][];
}

const PROPORTIONS: Axis['ticks'] = [0, 0.5, 1].map((part) => [part, `${part}`]);

export function fitDrawing(
  outcomes: readonly Outcome[],
  learned: GradualFit | undefined,
  selected: number,
  open: (outcome: Outcome) => void,
): Drawing {
  const widest = learned?.names.reduce((most, name) => Math.max(most, textWidth(name, NAME_SIZE)), 0) ?? 0;
  return {
    width: LEFT + SCATTER_WIDTH + 8 + (learned ? GAP + HISTORY_WIDTH + widest : 0),
    height: TOP + HEIGHT + BOTTOM,
    leastScale: 0.4,
    draw(layer) {
      const panel = (left: number) =>
        layer.append('g').attr('class', 'fit-plot').attr('transform', `translate(${left} ${TOP})`);
      drawScatter(panel(LEFT), outcomes, selected, open);
      if (learned) drawHistory(panel(LEFT + SCATTER_WIDTH + GAP), learned);
    },
  };
}

function drawAxes(panel: Layer, width: number, across: Axis, up: Axis) {
  const label = (text: string, x: number, y: number, anchor: string) =>
    panel
      .append('text')
      .attr('class', 'fit-label')
      .attr('x', x)
      .attr('y', y)
      .attr('text-anchor', anchor)
      .text(text);
  const rule = (path: string) => panel.append('path').attr('class', 'fit-grid').attr('d', path);
  for (const [part, text] of across.ticks) {
    rule(`M${part * width} 0V${HEIGHT}`);
    label(text, part * width, HEIGHT + 15, 'middle');
  }
  for (const [part, text] of up.ticks) {
    rule(`M0 ${(1 - part) * HEIGHT}H${width}`);
    label(text, -7, (1 - part) * HEIGHT + 4, 'end');
  }
  if (across.title) label(across.title, width / 2, HEIGHT + 29, 'middle');
  if (up.title) label(up.title, -HEIGHT / 2, -31, 'middle').attr('transform', 'rotate(-90)');
}

function drawScatter(
  panel: Layer,
  outcomes: readonly Outcome[],
  selected: number,
  open: (one: Outcome) => void,
) {
  drawAxes(
    panel,
    SCATTER_WIDTH,
    { title: 'Predicted', ticks: PROPORTIONS },
    { title: 'Observed', ticks: PROPORTIONS },
  );
  panel.append('path').attr('class', 'fit-diagonal').attr('d', `M0 ${HEIGHT}L${SCATTER_WIDTH} 0`);
  const seen = outcomes.flatMap((one) => (one.observed === null ? [] : { ...one, observed: one.observed }));
  panel
    .selectAll('circle')
    .data(seen.sort((a, b) => Number(a.at === selected) - Number(b.at === selected)))
    .join('circle')
    .attr('class', ({ at }) => (at === selected ? 'fit-point selected' : 'fit-point'))
    .attr('cx', ({ predicted }) => predicted * SCATTER_WIDTH)
    .attr('cy', ({ observed }) => (1 - observed) * HEIGHT)
    .attr('r', seen.length > 100 ? 2 : 3.5)
    .on('click', (_, outcome) => open(outcome))
    .append('title')
    .text(
      ({ heading, output, observed, predicted }) =>
        `${heading} → ${showForm(output)}: observed ${fixed(observed, 3)}, predicted ${fixed(predicted, 3)}`,
    );
}

function drawHistory(panel: Layer, { names, history }: GradualFit) {
  const last = history.at(-1);
  if (!last) return;
  const all = history.flatMap(({ values }) => values);
  const low = Math.floor(all.reduce((a, b) => Math.min(a, b)));
  const high = Math.max(low + 1, Math.ceil(all.reduce((a, b) => Math.max(a, b))));
  const y = (value: number) => ((high - value) / (high - low)) * HEIGHT;
  const ends = (from: string, to: string): Axis['ticks'] => [
    [0, from],
    [1, to],
  ];
  drawAxes(
    panel,
    HISTORY_WIDTH,
    { title: 'Data heard', ticks: ends('0', last.data.toLocaleString('en')) },
    { ticks: ends(fixed(low, 0), fixed(high, 0)) },
  );
  const order = [...names.keys()].sort((a, b) => last.values[b] - last.values[a]);
  const spacing = Math.min(NAME_SIZE, HEIGHT / names.length);
  let above = -Infinity;
  order.forEach((at, place) => {
    const series = panel.append('g').attr('class', `fit-series fit-series-${place % COLOURS}`);
    const points = history.map(
      ({ data, values }) => `${(data / last.data) * HISTORY_WIDTH},${y(values[at])}`,
    );
    series.append('polyline').attr('points', points.join(' ')).append('title').text(names[at]);
    // Names keep their order and their distance, and leave room for those below.
    above = Math.min(
      Math.max(y(last.values[at]), above + spacing),
      HEIGHT - (names.length - 1 - place) * spacing,
    );
    series
      .append('text')
      .attr('x', HISTORY_WIDTH + 5)
      .attr('y', above + spacing / 3)
      .attr('font-size', spacing)
      .text(names[at]);
  });
}
