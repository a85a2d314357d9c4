import type { Selection } from 'd3-selection';

export type Layer = Selection<SVGGElement, unknown, null, undefined>;

export interface Point {
  x: number;
  y: number;
}

/** What a `Figure` shows. Keep it in `useMemo`: a new object is drawn again. */
export interface Drawing {
  /** The drawing lies between (0, 0) and this corner, in CSS pixels. */
  width: number;
  height: number;
  /** The reader's zoom is kept for as long as this, or failing that the size, stays the same. */
  key?: string;
  /** What to keep in sight if the whole would be too small to read; by default the top left. */
  focus?: Point;
  /** The scale under which the whole is too small to read, if its type is finer than a graph's. */
  leastScale?: number;
  /** Fills an empty group. Colours and fonts come from CSS classes. */
  draw(layer: Layer): void;
}
