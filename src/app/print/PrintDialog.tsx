import './print.css';
import { useEffect, useMemo, useState } from 'react';
import type { Look } from '../../formats/print/sheet';
import type { Tableau } from '../../theory/results';
import { download, fileStem, hyphenated } from '../session/downloads';
import { useStore } from '../store';
import { Dialog, type DialogProps } from '../ui/Dialog';
import { Working } from '../ui/Working';
import { Choices } from './Choices';
import { copy } from './clipboard';
import { FORMS, useChoices, type Form, type Rendered } from './forms';
import { Preview } from './Preview';
import { render, type Options } from './render';
import { useAllTableaux } from './useAllTableaux';

const HINTS: Record<Form, string> = {
  html: 'Paste it as usual, and it stays a table that you can edit. The download is a web page, which Word opens.',
  'ot-tableau':
    'The copy goes into your paper, and starts by saying what it needs. The download is a whole document.',
  tabular:
    'The copy goes into your paper, and starts by saying what it needs. The download is a whole document.',
  typst: 'The copy goes into your paper, and needs no package. The download is a whole document.',
  png: 'For slides and messages.',
  svg: 'Sharp at any size, with its font inside it.',
};

interface Request {
  form: Form;
  tableaux: Tableau[];
  options: Options;
}

function useRendered(request: Request | undefined): { rendered?: Rendered; problem?: string } {
  const [reply, setReply] = useState<{ to?: Request; rendered?: Rendered; problem?: string }>({});
  useEffect(() => {
    if (!request) return undefined;
    let wanted = true;
    render(request.form, request.tableaux, { ...request.options, fragment: true }).then(
      (rendered) => wanted && setReply({ to: request, rendered }),
      (error: Error) => wanted && setReply({ to: request, problem: error.message }),
    );
    return () => void (wanted = false);
  }, [request]);
  return reply.to === request ? reply : {};
}

export default function PrintDialog({
  tableau,
  look,
  close,
}: DialogProps & { tableau: Tableau; look: Look }) {
  const { form, tipa, unmarked } = useChoices();
  const summary = useStore((state) => state.sound?.summary);
  const [all, setAll] = useState(false);
  const [outcome, setOutcome] = useState<{ of?: Request; message?: string }>({});
  const gathering = useAllTableaux(all);
  const request = useMemo(() => {
    const tableaux = all ? gathering.tableaux : [tableau];
    return tableaux && { form, tableaux, options: { ...look, tipa, unmarked } };
  }, [all, gathering.tableaux, tableau, form, look, tipa, unmarked]);
  const { rendered, problem = gathering.problem } = useRendered(request);

  async function copyIt() {
    const taken = rendered && (await copy(form, Promise.resolve(rendered)));
    const message = taken ? 'Copied.' : 'The browser would not copy it. Select it above, or download it.';
    setOutcome({ of: request, message });
  }

  async function downloadIt() {
    if (!request) return;
    const { file } = await render(form, request.tableaux, { ...request.options, title: summary?.title });
    const input = hyphenated(tableau.input, 30);
    download(`${fileStem()}-${all ? 'tableaux' : (input ?? 'tableau')}${FORMS[form].suffix}`, file);
  }

  return (
    <Dialog title="Into a paper" wide close={close}>
      <div className="print">
        <Choices inputs={summary?.inputs.length ?? 0} all={all} setAll={setAll} />
        <div className="print-result">
          {rendered ? (
            <Preview form={form} rendered={rendered} />
          ) : (
            <div className="print-preview waiting">
              {gathering.progress && <Working progress={gathering.progress} stop={() => setAll(false)} />}
            </div>
          )}
          {[...(problem ? [problem] : []), ...(rendered?.warnings ?? [])].map((message) => (
            <p key={message} className="failure" role="alert">
              {message}
            </p>
          ))}
          <p className="muted">{HINTS[form]}</p>
          <div className="dialog-row">
            <button className="button primary" disabled={!rendered} onClick={() => void copyIt()}>
              Copy
            </button>
            <button className="button" disabled={!rendered} onClick={() => void downloadIt()}>
              Download
            </button>
            <span role="status">{outcome.of === request && outcome.message}</span>
          </div>
        </div>
      </div>
    </Dialog>
  );
}
