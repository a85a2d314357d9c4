import { useState } from 'react';
import { Recent } from '../../util/collections';
import type { Summary } from '../../engine/protocol';
import type { Ranking } from '../../language/analysis';
import { applyEdits } from '../../language/text';
import { editsAtHand, withEdits, type Edits } from '../session/edits';
import { expectText } from '../session/evaluation';
import { useStore } from '../store';
import { announce } from '../store/messages';
import { measureAhead } from '../tableau/motion';
import { rankingInWords } from './moves';

interface RankingControl {
  /** A change shows at once, before the engine has read the new text. */
  ranking: Ranking;
  setRanking(next: Ranking): void;
  /** Says which ranking is likely to be set next, if any, so that its tableau can be ready by then. */
  expect(next: Ranking | null): void;
}

export function useRanking(summary: Summary): RankingControl {
  const [written, setWritten] = useState<{ text: string; ranking: Ranking } | null>(null);
  const current = useStore((state) => state.text === written?.text && state.sound?.text !== state.text);
  const ranking = current && written ? written.ranking : summary.ranking;
  const isNew = (next: Ranking) => JSON.stringify(next) !== JSON.stringify(ranking);

  return {
    ranking,
    setRanking(next) {
      if (!next.length) return announce('At least one constraint must stay in the ranking.');
      if (!isNew(next)) return;
      withEdits((edits) => {
        const text = textWith(edits, next);
        useStore.getState().replaceText(text);
        setWritten({ text, ranking: next });
        announce(`Ranking: ${rankingInWords(next)}.`);
      });
    },
    expect(next) {
      const edits = editsAtHand();
      const text = edits && next?.length && isNew(next) ? textWith(edits, next) : null;
      expectText(text);
      if (text !== null) measureAhead();
    },
  };
}

const texts = new Recent(1);

/** It is asked for at every move of a drag, and again at the drop. */
function textWith({ setRanking }: Edits, ranking: Ranking): string {
  const { text } = useStore.getState();
  return texts.reuse(JSON.stringify(ranking) + text, () => applyEdits(text, setRanking(text, ranking)));
}
