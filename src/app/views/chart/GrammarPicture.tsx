import { useMemo } from 'react';
import type { GrammarPicture as Shown } from '../../../gen/grammar/pictures';
import { counted } from '../../../language/text';
import type { PictureProps } from '../../drawing/PictureView';
import { GrammarFigure, type Section } from './GrammarFigure';

export default function GrammarPicture({ picture, name, children }: PictureProps) {
  const { listing, states, cut } = picture as Shown;
  const sections = useMemo(
    (): Section[] => [
      { title: 'Grammar of the candidates', listing },
      ...(cut && cut.rules.total > 0 ? [{ title: 'Cut', listing: cut.rules, isCut: true }] : []),
    ],
    [listing, cut],
  );
  return (
    <GrammarFigure name={name} sections={sections}>
      {children}
      {cut?.pairs && (
        <span>
          Pairs cut: <span className="form chart-cut">{cut.pairs}</span>
        </span>
      )}
      {states !== undefined && (
        <span>They must also pass an automaton of {counted(states, 'state')}, which reads the input.</span>
      )}
    </GrammarFigure>
  );
}
