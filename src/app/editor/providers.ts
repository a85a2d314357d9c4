// Hover, go to definition, rename and quick fixes. Each waits for a summary of the very text that it acts on.
import type { Fix } from '../../language/analysis';
import { fixesForAll } from '../../language/fixes';
import { explain, mentionAt, placesOf } from '../../language/hints/hover';
import { rename } from '../../language/hints/rename';
import { writingOut } from '../../language/hints/standard';
import type { TextEdit } from '../../language/text';
import { useStore } from '../store';
import { markerOf } from './mistakes';
import { freshSummary, LANGUAGE, operationOf, rangeOf, type Model } from './model';
import { editor, languages, Range, type CancellationToken } from './monaco';

type Position = Parameters<Model['getOffsetAt']>[0];

/** Monaco reads a hover as Markdown, where a backslash makes any punctuation literal. */
function literal(text: string): string {
  const lines = text.split('\n').map((line) => line.trim().replace(/[!-/:-@[-`{-~]/g, '\\$&'));
  return lines.join('  \n');
}

function workspaceEdit(model: Model, edits: TextEdit[]): languages.WorkspaceEdit {
  const target = { resource: model.uri, versionId: model.getVersionId() };
  return { edits: edits.map((edit) => ({ ...target, textEdit: operationOf(model, edit) })) };
}

async function lookUp(model: Model, position: Position, token: CancellationToken) {
  const summary = await freshSummary(model, token);
  const mention = summary && mentionAt(summary.definitions, model.getOffsetAt(position));
  return mention && { ...mention, summary };
}

const WRITE_OUT = 'winnow.writeOut';

/** A hover can outlast the text that it was made for, so the edit is worked out at the click. */
function writeOut(_: unknown, offset: number): void {
  const { text, described, edit } = useStore.getState();
  const fix = described?.text === text && writingOut(text, offset, described.summary.definitions);
  if (fix) edit(fix.edits);
}

/** The only trusted Markdown, which holds nothing from the text. */
function writeOutLink(offset: number) {
  const value = `[Write it out](command:${WRITE_OUT}?${encodeURIComponent(JSON.stringify([offset]))} "Put the definition into the text")`;
  return { value, isTrusted: { enabledCommands: [WRITE_OUT] } };
}

const hover: languages.HoverProvider = {
  async provideHover(model, position, token) {
    const summary = await freshSummary(model, token);
    const [text, offset] = [model.getValue(), model.getOffsetAt(position)];
    const found = summary && explain(text, offset, summary.definitions);
    if (!found) return undefined;
    const value = `**${literal(found.heading)}**\n\n${literal(found.body)}`;
    const code = found.code ? [{ value: `    ${found.code}` }] : [];
    const link = writingOut(text, offset, summary.definitions) ? [writeOutLink(offset)] : [];
    return { range: rangeOf(model, found.span), contents: [{ value }, ...code, ...link] };
  },
};

const definition: languages.DefinitionProvider = {
  async provideDefinition(model, position, token) {
    const found = await lookUp(model, position, token);
    if (!found?.definition.span) return undefined;
    const range = rangeOf(model, found.definition.span);
    return [{ uri: model.uri, range, originSelectionRange: rangeOf(model, found.span) }];
  },
};

const occurrences: languages.DocumentHighlightProvider = {
  async provideDocumentHighlights(model, position, token) {
    const found = await lookUp(model, position, token);
    return found ? placesOf(found.definition).map((span) => ({ range: rangeOf(model, span) })) : [];
  },
};

interface MessageController extends editor.IEditorContribution {
  showMessage(message: string, position: Position): void;
}

/** Shows a message by the cursor. Monaco itself only logs the reason why a new name was refused. */
function tell(message: string, position: Position): void {
  for (const view of editor.getEditors()) {
    view
      .getContribution<MessageController>('editor.contrib.messageController')
      ?.showMessage(message, position);
  }
}

const NOTHING_TO_RENAME = 'Put the cursor on a name that this analysis declares.';

const renaming: languages.RenameProvider = {
  async resolveRenameLocation(model, position, token) {
    const found = await lookUp(model, position, token);
    if (!found) return { range: Range.fromPositions(position), text: '', rejectReason: NOTHING_TO_RENAME };
    const { name, span } = found.definition;
    const location = { range: rangeOf(model, found.span), text: name };
    if (!span) return { ...location, rejectReason: `${name} is built in, so it keeps its name.` };
    if (found.summary.sound) return location;
    return { ...location, rejectReason: 'Fix the underlined mistakes first, so that every use is found.' };
  },

  async provideRenameEdits(model, position, name, token) {
    const found = await lookUp(model, position, token);
    const result = found
      ? rename(model.getValue(), found.summary.definitions, found.definition, name)
      : { refusal: NOTHING_TO_RENAME };
    if ('edits' in result) return workspaceEdit(model, result.edits);
    tell(result.refusal, position);
    return { edits: [] };
  },
};

const quickFixes: languages.CodeActionProvider = {
  async provideCodeActions(model, range, _context, token) {
    const diagnostics = (await freshSummary(model, token))?.diagnostics ?? [];
    const forAll = fixesForAll(diagnostics);
    const offered = new Set<Fix>();
    const onLines = diagnostics.flatMap((diagnostic) => {
      const { fix, origin } = diagnostic;
      const marker = markerOf(model, diagnostic);
      const isNear =
        marker.startLineNumber <= range.endLineNumber && range.startLineNumber <= marker.endLineNumber;
      const isPreferred = Range.areIntersectingOrTouching(marker, range);
      return fix && !origin && isNear ? [{ diagnostic, fix, marker, isPreferred }] : [];
    });
    // The fixes of a line often have one title, so those at the cursor stand alone.
    const chosen = onLines.some((one) => one.isPreferred)
      ? onLines.filter((one) => one.isPreferred)
      : onLines;
    const actions = chosen.flatMap(({ diagnostic, fix, marker, isPreferred }): languages.CodeAction[] => {
      const all = forAll.get(diagnostic);
      const fixes = all && offered.size < offered.add(all).size ? [fix, all] : [fix];
      return fixes.map((one) => ({
        title: one === fix ? fix.title : `${one.title}: ${fix.title}`,
        kind: 'quickfix',
        diagnostics: [marker],
        isPreferred: isPreferred && one === fix,
        edit: workspaceEdit(model, one.edits),
      }));
    });
    return { actions, dispose: () => undefined };
  },
};

const rewrites: languages.CodeActionProvider = {
  async provideCodeActions(model, range, _context, token) {
    const summary = await freshSummary(model, token);
    const fix =
      summary &&
      writingOut(model.getValue(), model.getOffsetAt(range.getStartPosition()), summary.definitions);
    const actions = fix
      ? [{ title: fix.title, kind: 'refactor.inline', edit: workspaceEdit(model, fix.edits) }]
      : [];
    return { actions, dispose: () => undefined };
  },
};

export function registerProviders(): void {
  editor.registerCommand(WRITE_OUT, writeOut);
  languages.registerCodeActionProvider(LANGUAGE, rewrites, { providedCodeActionKinds: ['refactor.inline'] });
  languages.registerHoverProvider(LANGUAGE, hover);
  languages.registerDefinitionProvider(LANGUAGE, definition);
  languages.registerDocumentHighlightProvider(LANGUAGE, occurrences);
  languages.registerRenameProvider(LANGUAGE, renaming);
  languages.registerCodeActionProvider(LANGUAGE, quickFixes, { providedCodeActionKinds: ['quickfix'] });
}
