// Reading the definition of a standard constraint with the symbols and features of one analysis.
import { Document, Unreadable, type Word } from '../document';
import { faultyDefinition } from '../mistakes/naming';
import { needsLine } from '../mistakes/phonology';
import { cite, replacing } from '../mistakes/suggest';
import { writeName } from '../quotes';
import { readDraft, type Draft } from '../rules';
import type { Scope } from '../scope';
import type { Instance } from './names';

/** Whatever is wrong with it there is reported at its name. */
export function readStandard(scope: Scope, name: Word, { definition, needs, argument }: Instance): Draft {
  if (definition === 'priority')
    return { body: { kind: 'priority' }, text: definition, clauses: { holding: [], text: '' } };
  const aside = new Document(definition, name.text);
  const draft = scope.reading(aside, argument, () => aside.recover(() => readDraft(scope, aside.whole)));
  const fault = aside.diagnostics.find(({ severity }) => severity === 'error');
  if (draft && !fault) return placedAt(name, draft);
  if (needs && !scope.labels?.meets(needs))
    throw new Unreadable(needsLine(name, cite(name.text), needs, scope.document));
  const guess =
    fault?.fix &&
    argument !== undefined &&
    aside.slice(fault.fix.edits[0]) === argument &&
    fault.fix.edits[0].insert;
  const fix = guess
    ? replacing(
        name,
        writeName(
          name.text.replace(/([([]).*([)\]])$/, (_, open: string, close: string) => open + guess + close),
        ),
      )
    : undefined;
  throw new Unreadable({ ...faultyDefinition(name, definition, fault?.message ?? ''), fix });
}

/** The places that a later mistake may point to must be in the file. */
function placedAt(name: Word, { body, text, clauses }: Draft): Draft {
  const { on, domain, inInput } = clauses;
  return {
    body,
    text: `standard ${text}`,
    clauses: {
      ...clauses,
      ...(on && { on: { ...on, span: name } }),
      ...(domain && { domain: { ...name, text: domain.text } }),
      ...(inInput && { inInput: name }),
    },
  };
}
