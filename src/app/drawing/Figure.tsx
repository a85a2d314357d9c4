import './figure.css';
import {
  useDeferredValue,
  useId,
  useLayoutEffect,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactNode,
  type RefObject,
} from 'react';
import type { Drawing } from './drawing';
import { Overview } from './Overview';
import { SaveMenu } from './SaveMenu';
import { roomFor, Viewport, type Sight } from './viewport';

export interface FigureProps {
  /** What it shows. It names the picture for screen readers, and the saved file. */
  name: string;
  /** Absent while there is nothing to draw yet. */
  drawing: Drawing | undefined;
  /** The same facts as text or a table. */
  text(): ReactNode;
  /** The name of the switch to that form. */
  textTitle?: string;
  /** The name of the button that shows it all. */
  wholeTitle?: string;
  /** Why it cannot be drawn; the text is then shown. */
  undrawable?: string;
  /** Whether the drawing is about to be replaced. */
  busy?: boolean;
  /** A legend or further controls, set beside the figure's own. */
  children?: ReactNode;
}

/** An SVG drawn by D3 that fills a flex column. It is fitted, and can be zoomed, saved, or read as text. */
export function Figure({
  name,
  drawing: latest,
  text,
  textTitle = 'Table',
  wholeTitle = 'Fit',
  undrawable,
  busy,
  children,
}: FigureProps) {
  // A new tableau is painted first, and the picture that follows from it just after.
  const drawing = useDeferredValue(latest);
  const { svg, layer, viewport, sight } = useViewport(drawing);
  const id = useId();
  const [wantsText, setWantsText] = useState(false);
  const [enlarged, setEnlarged] = useState(false);
  const asText = wantsText || undrawable !== undefined;
  const idle = asText || !drawing;

  function press(event: KeyboardEvent) {
    if (event.ctrlKey || event.metaKey || event.altKey || !viewport.current?.press(event.key)) return;
    event.preventDefault();
    event.stopPropagation();
  }

  return (
    <div
      className="figure"
      style={drawing && roomFor(drawing)}
      data-enlarged={enlarged || undefined}
      aria-busy={busy}
      onKeyDown={({ key }) => key === 'Escape' && setEnlarged(false)}
      onBlur={({ currentTarget, relatedTarget }) => {
        const isCovered = relatedTarget && !currentTarget.contains(relatedTarget);
        if (isCovered && !relatedTarget.closest('[role=menu]')) setEnlarged(false);
      }}
    >
      <div className="figure-frame">
        <svg
          ref={svg}
          role="img"
          aria-label={name}
          aria-description="Plus and minus zoom, the arrow keys move, and zero shows it all."
          tabIndex={0}
          data-hidden={asText || undefined}
          onKeyDown={press}
        >
          <g>
            <g ref={layer} id={id} />
          </g>
        </svg>
        {sight && !idle && (
          <Overview
            drawing={drawing}
            source={id}
            sight={sight}
            moveTo={(point) => viewport.current?.moveTo(point)}
          />
        )}
        {asText && (
          <div className="figure-text" role="group" aria-label={name} tabIndex={0}>
            {undrawable && <p className="muted">{undrawable}</p>}
            {text()}
          </div>
        )}
      </div>
      <div className="figure-bar">
        <div className="figure-aside">{children}</div>
        <div className="figure-tools">
          <ZoomTools viewport={viewport} idle={idle} wholeTitle={wholeTitle} />
          <Tool pressed={enlarged} run={() => setEnlarged(!enlarged)}>
            Enlarge
          </Tool>
          <Tool pressed={asText} disabled={undrawable !== undefined} run={() => setWantsText(!wantsText)}>
            {textTitle}
          </Tool>
          {drawing && <SaveMenu name={name} drawing={drawing} layer={layer} />}
        </div>
      </div>
    </div>
  );
}

function useViewport(drawing: Drawing | undefined) {
  const svg = useRef<SVGSVGElement>(null);
  const layer = useRef<SVGGElement>(null);
  const viewport = useRef<Viewport>(null);
  const [sight, setSight] = useState<Sight | null>(null);
  useLayoutEffect(() => {
    if (!svg.current || !layer.current) return undefined;
    const made = (viewport.current = new Viewport(svg.current, layer.current, setSight));
    return () => made.close();
  }, []);
  useLayoutEffect(() => viewport.current?.show(drawing), [drawing]);
  return { svg, layer, viewport, sight };
}

interface ZoomProps {
  viewport: RefObject<Viewport | null>;
  idle: boolean;
  wholeTitle: string;
}

function ZoomTools({ viewport, idle, wholeTitle }: ZoomProps) {
  return (
    <>
      <Tool label="Zoom out" disabled={idle} run={() => viewport.current?.zoomBy(-1)}>
        −
      </Tool>
      <Tool label="Zoom in" disabled={idle} run={() => viewport.current?.zoomBy(1)}>
        +
      </Tool>
      <Tool disabled={idle} run={() => viewport.current?.showAll()}>
        {wholeTitle}
      </Tool>
    </>
  );
}

interface ToolProps {
  label?: string;
  pressed?: boolean;
  disabled?: boolean;
  run(): void;
  children: ReactNode;
}

function Tool({ label, pressed, disabled, run, children }: ToolProps) {
  return (
    <button
      className="button quiet"
      aria-label={label}
      aria-pressed={pressed}
      disabled={disabled}
      onClick={run}
    >
      {children}
    </button>
  );
}
