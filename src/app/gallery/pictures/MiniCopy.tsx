import type { CorrespondencePicture } from '../../../gen/reduplication/correspondence';
import type { PictureProps } from './props';

const STEP = 17;
const BASELINE = 62;

/** The winner, with an arc from each segment of the base to its copy. */
export function MiniCopy({ tableau, winner }: PictureProps) {
  const { chains } = winner.detail as CorrespondencePicture;
  const shown = winner.pieces.flatMap((piece, index) =>
    piece.change === 'deleted' || piece.unprinted ? [] : { ...piece, index },
  );
  const placeOf = (piece?: number) => shown.findIndex(({ index }) => index === piece);
  const x = (place: number) => (place + 0.5) * STEP;
  const links = chains
    .map(({ piece, copyPiece }) => [placeOf(piece), placeOf(copyPiece)])
    .filter((ends) => !ends.includes(-1));
  return (
    <>
      <svg width={shown.length * STEP} height={BASELINE + 8} className="mini-copy">
        {links.map(([from, to]) => (
          <path key={from} d={`M${x(from)} 42C${x(from)} -6 ${x(to)} -6 ${x(to)} 42`} />
        ))}
        {shown.map(({ text, index }, place) => (
          <text
            key={index}
            x={x(place)}
            y={BASELINE}
            data-copy={links.some(([, to]) => to === place) || undefined}
          >
            {text}
          </text>
        ))}
      </svg>
      <div className="mini-caption">{tableau.heading}</div>
    </>
  );
}
