import type { PointerEvent } from 'react';
import type { Drawing, Point } from './drawing';
import type { Sight } from './viewport';

const MOST_WIDTH = 200;
const LEAST_SIDE = 20;
const MOST_HEIGHT = 76;

interface Props {
  drawing: Drawing;
  /** The id of the group that holds the drawing. */
  source: string;
  sight: Sight;
  moveTo(point: Point): void;
}

/** The whole drawing in small, with a frame round the part that is in sight. The keys do in the picture what a drag does here. */
export function Overview({ drawing: { width, height }, source, sight, moveTo }: Props) {
  const scale = Math.min(MOST_WIDTH / width, MOST_HEIGHT / height);
  // A long thin drawing is given margins, so that the frame is more than a line.
  const [x, y] = [width, height].map((side) => Math.min(0, (side - LEAST_SIDE / scale) / 2));
  const [across, down] = [width - 2 * x, height - 2 * y];
  const [left, top] = [Math.max(x, sight.left), Math.max(y, sight.top)];

  function follow({ currentTarget, clientX, clientY }: PointerEvent) {
    const box = currentTarget.getBoundingClientRect();
    moveTo({
      x: width / 2 + (clientX - box.left - box.width / 2) / scale,
      y: height / 2 + (clientY - box.top - box.height / 2) / scale,
    });
  }

  return (
    <div
      className="figure-overview"
      title="The whole picture. Drag here, or in the picture, to see the rest."
      aria-hidden
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        follow(event);
      }}
      onPointerMove={(event) => event.currentTarget.hasPointerCapture(event.pointerId) && follow(event)}
    >
      <svg width={across * scale} height={down * scale} viewBox={`${x} ${y} ${across} ${down}`}>
        <use href={`#${source}`} />
        <rect
          className="figure-sight"
          x={left}
          y={top}
          width={Math.max(0, Math.min(width - x, sight.right) - left)}
          height={Math.max(0, Math.min(height - y, sight.bottom) - top)}
        />
      </svg>
    </div>
  );
}
