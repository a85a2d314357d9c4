// Fitting and zooming. The wheel and one finger move a drawing that is shown in part, and are otherwise left to scroll the page.
import { select } from 'd3-selection';
import { zoom, zoomIdentity, zoomTransform, type D3ZoomEvent } from 'd3-zoom';
import type { Drawing, Point } from './drawing';

const MARGIN = 6;
/** Above and below a drawing that is shown in part, so that its overview does not cover it. */
const OVERVIEW_ROOM = 38;
/** A drawing that would have to shrink below the first scale is shown in part, at the second. */
const SMALLEST_FIT = 0.5;
const READABLE = 0.75;
const ZOOM_STEP = 1.3;
const PAN_STEP = 60;

const PANS: Record<string, [number, number] | undefined> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/** The part of a drawing that is in sight, in the drawing's own measure. */
export interface Sight {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** The style from which figure.css works out a frame's height. */
export function roomFor({ width, height }: Drawing): Record<string, string> {
  const heightAt = (scale: number, margin = MARGIN) => `${Math.ceil(height * scale) + 2 * margin}px`;
  return {
    '--shape': `${width} / ${height + 2 * MARGIN}`,
    '--least-width': `${Math.ceil(width * READABLE)}px`,
    '--least-height': heightAt(READABLE, OVERVIEW_ROOM),
    '--most-height': heightAt(1),
  };
}

export class Viewport {
  private readonly behaviour = zoom<SVGSVGElement, unknown>().scaleExtent([0.02, 8]).duration(0);
  private readonly observer = new ResizeObserver(([{ contentRect }]) => {
    this.room = contentRect;
    this.largestFit = Number(getComputedStyle(this.svg).getPropertyValue('--largest-fit'));
    if (this.moved) this.behaviour.translateBy(select(this.svg), 0, 0);
    else this.fit();
  });
  /** Asking the element for its size would lay out the page, in the same task as the drawing. */
  private room = { width: 0, height: 0 };
  private largestFit = 1;
  private drawing?: Drawing;
  /** Whether the reader has chosen what is in sight. */
  private moved = false;

  /**
   * @param layer holds the drawing. Its parent is moved, so that a copy of it shows the whole.
   * @param onCrop hears what is in sight, or null if all is
   */
  constructor(
    private readonly svg: SVGSVGElement,
    private readonly layer: SVGGElement,
    onCrop: (sight: Sight | null) => void,
  ) {
    this.behaviour
      .extent(() => [
        [0, 0],
        [this.room.width, this.room.height],
      ])
      .filter((event: Event) => this.takes(event))
      .wheelDelta(({ deltaY }: WheelEvent) => -Math.max(-40, Math.min(40, deltaY)) / 100)
      .on('zoom', ({ transform, sourceEvent }: D3ZoomEvent<SVGSVGElement, unknown>) => {
        if (sourceEvent) this.moved = true;
        layer.parentElement?.setAttribute('transform', transform.toString());
        onCrop(this.isCropped() ? this.sight() : null);
      });
    select(svg).call(this.behaviour);
    svg.addEventListener('wheel', this.roll, { passive: false });
    this.observer.observe(svg);
  }

  show(drawing: Drawing | undefined): void {
    const keyOf = (one?: Drawing) => one && (one.key ?? `${one.width} ${one.height}`);
    if (keyOf(drawing) !== keyOf(this.drawing)) this.moved = false;
    this.drawing = drawing;
    this.layer.replaceChildren();
    drawing?.draw(select(this.layer));
    if (!this.moved) this.fit();
  }

  showAll(): void {
    this.moved = true;
    this.fit(0);
  }

  moveTo(point: Point): void {
    this.moved = true;
    this.place(point, zoomTransform(this.svg).k);
  }

  zoomBy(steps: number): void {
    this.moved = true;
    this.behaviour.scaleBy(select(this.svg), ZOOM_STEP ** steps);
  }

  /** Acts on a key, and says whether it meant anything. */
  press(key: string): boolean {
    const pan = PANS[key];
    if (pan) {
      const step = PAN_STEP / zoomTransform(this.svg).k;
      this.moved = true;
      this.behaviour.translateBy(select(this.svg), pan[0] * step, pan[1] * step);
    } else if (key === '+' || key === '=') this.zoomBy(1);
    else if (key === '-') this.zoomBy(-1);
    else if (key === '0') this.showAll();
    else return false;
    return true;
  }

  close(): void {
    this.observer.disconnect();
    select(this.svg).on('.zoom', null);
    this.svg.removeEventListener('wheel', this.roll);
  }

  /** At the drawing's edge the wheel goes back to scrolling what is round it. */
  private readonly roll = (event: WheelEvent): void => {
    if (event.ctrlKey || event.metaKey || !this.isCropped()) return;
    const before = zoomTransform(this.svg);
    const [x, y] = before.invert([this.room.width / 2 + event.deltaX, this.room.height / 2 + event.deltaY]);
    this.moveTo({ x, y });
    const after = zoomTransform(this.svg);
    if (Math.hypot(after.x - before.x, after.y - before.y) > 0.1) event.preventDefault();
  };

  private fit(smallest = this.drawing?.leastScale ?? SMALLEST_FIT): void {
    const { width: roomWidth, height: roomHeight } = this.room;
    if (!this.drawing || roomWidth === 0 || roomHeight === 0) return;
    const { width, height, focus = { x: 0, y: 0 } } = this.drawing;
    const whole = Math.min((roomWidth - 2 * MARGIN) / width, (roomHeight - 2 * MARGIN) / height);
    this.place(focus, whole < smallest ? READABLE : Math.min(this.largestFit, whole));
  }

  /** Puts a point as near to the middle as the drawing's edges allow. */
  private place(point: Point, scale: number): void {
    const { width = 0, height = 0 } = this.drawing ?? {};
    const offset = (room: number, size: number, wanted: number) =>
      size * scale <= room
        ? (room - size * scale) / 2
        : Math.min(MARGIN, Math.max(room - MARGIN - size * scale, room / 2 - wanted * scale));
    const corner = [
      offset(this.room.width, width, point.x),
      offset(this.room.height, height, point.y),
    ] as const;
    this.behaviour.transform(select(this.svg), zoomIdentity.translate(...corner).scale(scale));
  }

  private sight(): Sight {
    const transform = zoomTransform(this.svg);
    const [left, top] = transform.invert([0, 0]);
    const [right, bottom] = transform.invert([this.room.width, this.room.height]);
    return { left, top, right, bottom };
  }

  private isCropped(): boolean {
    const { left, top, right, bottom } = this.sight();
    const { width = 0, height = 0 } = this.drawing ?? {};
    return left > 0 || top > 0 || right < width || bottom < height;
  }

  private takes(event: Event): boolean {
    if (event instanceof WheelEvent) return event.ctrlKey || event.metaKey;
    if (event instanceof MouseEvent) return event.button === 0;
    return (event as TouchEvent).touches.length > 1 || this.isCropped();
  }
}
