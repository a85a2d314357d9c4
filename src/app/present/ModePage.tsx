import './stage.css';
import './board.css';
import type { Mode } from '../../formats/modes';
import { Embed } from './Embed';
import { Exercise } from './Exercise';
import { Present } from './Present';

const PAGES = { present: Present, exercise: Exercise, embed: Embed };

/** The whole page, in a mode that has no editor. */
export default function ModePage({ mode }: { mode: Mode }) {
  const Chosen = PAGES[mode];
  return <Chosen />;
}
