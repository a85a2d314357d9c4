import './rows.css';
import type { RowsPicture } from '../../../gen/listed/row-set';
import { counted } from '../../../language/text';
import { showForm } from '../../../theory/forms';
import { rowLetter } from '../../../theory/results';
import type { PictureProps } from '../../drawing/PictureView';
import { Icon } from '../../ui/Icon';

const MOST_SHOWN = 300;

/** The rows of a listed tableau that are still in the running, with those just cut crossed off. */
export default function RowsFigure({ picture, name, children }: PictureProps) {
  const { rows } = picture as RowsPicture;
  return (
    <div className="listed-rows">
      <ul aria-label={name}>
        {rows.slice(0, MOST_SHOWN).map(({ place, output, cut }) => (
          <li key={place} data-cut={cut || undefined}>
            <small>{rowLetter(place)}.</small> <span className="form">{showForm(output)}</span>
            {cut && <Icon name="cross" label="cut" />}
          </li>
        ))}
      </ul>
      <p className="figure-caption">
        {rows.length > MOST_SHOWN && `And ${counted(rows.length - MOST_SHOWN, 'more row')}. `}
        {children}
      </p>
    </div>
  );
}
