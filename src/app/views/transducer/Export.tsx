import { failureMessage } from '../../../engine/protocol';
import type { MarksRead } from '../../../gen/strings/compile/whole-grammar';
import { download, fileStem } from '../../session/downloads';
import { useStore } from '../../store';
import { notify } from '../../store/messages';
import { longEngine } from '../../worker/engines';

const FILES = [
  { title: 'Save as AT&T text', field: 'text', ending: 'att' },
  { title: 'Save symbols', field: 'symbols', ending: 'symbols' },
] as const;

export function Export({ marks }: { marks: MarksRead }) {
  async function save({ field, ending }: (typeof FILES)[number]) {
    const { sound, seconds } = useStore.getState();
    if (!sound) return;
    const outcome = await longEngine.ask('att', { text: sound.text, seconds }, { marks });
    if (outcome.ok) download(`${fileStem()}.${ending}`, new Blob([outcome.value[field]]));
    else notify({ tone: 'problem', message: failureMessage(outcome.failure) });
  }
  return (
    <span className="transducer-export">
      {FILES.map((file) => (
        <button key={file.field} className="button quiet" onClick={() => void save(file)}>
          {file.title}
        </button>
      ))}
    </span>
  );
}
