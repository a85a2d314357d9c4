import { arrange, useLayout } from '../store/layout';
import { useIsTouched } from '../styles/media';
import { TextPane } from '../text/TextPane';
import { Icon } from '../ui/Icon';
import { Divider } from './Divider';

/** The text and its divider. A text that is put away keeps its editor, which holds the undo history. */
export function TextSide() {
  const away = useLayout((layout) => layout.textAway);
  const width = useLayout((layout) => layout.textWidth);
  const touched = useIsTouched();
  const action = away ? 'Show the text' : 'Put the text away';
  return (
    <>
      <div className="text-side" inert={away} style={width === null ? undefined : { width: `${width}%` }}>
        <TextPane plain={touched} />
      </div>
      {!away && (
        <Divider label="Width of the text" upright setShare={(share) => arrange('textWidth', share)} />
      )}
      <div className="text-toggle" data-away={away || undefined}>
        <button aria-label={action} title={action} onClick={() => arrange('textAway', !away)}>
          <Icon name={away ? 'right' : 'left'} />
          {away && <span>Show the text</span>}
        </button>
      </div>
    </>
  );
}
