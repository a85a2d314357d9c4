import './pictures.css';
import { useLayoutEffect, useRef, type ComponentType } from 'react';
import { figuresOf } from '../../../formats/print/figures';
import { showForm } from '../../../theory/forms';
import type { Tableau } from '../../../theory/results';
import { MiniCopy } from './MiniCopy';
import { MiniScore } from './MiniScore';
import { MiniTableau } from './MiniTableau';
import { MiniDerivation, MiniPositionTree } from './MiniTree';
import { MiniWeights } from './MiniWeights';
import { MiniWord } from './MiniWord';
import type { PictureProps } from './props';

/** By the kind of the winner's `detail`. Any other winner is shown in its tableau. */
const PICTURES: Record<string, ComponentType<PictureProps> | undefined> = {
  correspondence: MiniCopy,
  derivation: MiniDerivation,
  'position-tree': MiniPositionTree,
  realisation: MiniWord,
  score: MiniScore,
};

const MARGIN = 20;

/** A picture of an input and its winner, shrunk to fit its parent. */
export function Miniature({ tableau }: { tableau: Tableau }) {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const picture = ref.current;
    const frame = picture?.parentElement;
    if (!picture || !frame) return undefined;
    const fit = () => {
      const across = (frame.clientWidth - MARGIN) / picture.offsetWidth;
      picture.style.scale = String(Math.min(1, across, (frame.clientHeight - MARGIN) / picture.offsetHeight));
    };
    const observer = new ResizeObserver(fit);
    observer.observe(picture);
    observer.observe(frame);
    return () => observer.disconnect();
  }, []);
  const winner = tableau.rows.find(({ roles }) => roles.includes('winner'));
  // Shown alone, a winner that beats the attested form would pass for a fact about the language.
  const isWrong = tableau.rows.some(({ roles }) => roles.includes('attested') && !roles.includes('winner'));
  const Picture =
    figuresOf(tableau).length > 0
      ? MiniWeights
      : (!isWrong && PICTURES[winner?.detail?.kind ?? '']) || MiniTableau;
  const label = `${tableau.heading} gives ${winner ? showForm(winner.output) : 'nothing'}`;
  return (
    <div ref={ref} className="miniature form" role="img" aria-label={label}>
      {winner && <Picture tableau={tableau} winner={winner} />}
    </div>
  );
}
