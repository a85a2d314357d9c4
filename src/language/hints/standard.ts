// The standard constraint at a place in the text, and the edit that puts its definition there.
import type { Definition, Fix } from '../analysis';
import { Document, type Word } from '../document';
import { addConstraint } from '../edits';
import { BUILT_IN_LABELS } from '../labels';
import { readOutline, type ConstraintStatement, type Outline } from '../outline';
import { unquote } from '../quotes';
import { hasStandard, namedOnlyIn } from '../standard/declaring';
import { looseName, standardNamed, type Instance } from '../standard/names';
import type { TextEdit } from '../text';
import { highlightLineAt } from './highlight';

export interface StandardUse {
  name: Word;
  standard: Instance;
  outline: Outline;
  /** The constraint in whose body the name stands. */
  within?: ConstraintStatement;
}

export function standardAt(text: string, offset: number): StandardUse | undefined {
  const line = highlightLineAt(text, offset);
  const at = offset - line.from;
  const token = line.tokens.find(({ from, to, colour }) => colour === 'name' && from <= at && at <= to);
  if (!token) return undefined;
  const written = unquote(new Document(line.text).slice(token));
  const standard = standardNamed(written);
  if (!standard) return undefined;
  const outline = readOutline(new Document(text));
  const name = { text: written, from: line.from + token.from, to: line.from + token.to };
  const within = outline.constraints.find(({ body }) => body && body.from <= name.from && name.to <= body.to);
  const isOwn = outline.constraints.some(
    (one) => one.body && one !== within && looseName(one.name.text) === looseName(written),
  );
  return isOwn || !hasStandard(outline) ? undefined : { name, standard, outline, within };
}

/** None where the definition, once in the file, would not mean the same. */
export function writingOut(
  text: string,
  offset: number,
  definitions: readonly Definition[],
): Fix | undefined {
  const use = standardAt(text, offset);
  const body = use && inTermsOf(definitions, use.standard);
  const edits = body && (use.within ? inBody(use, body) : asDeclaration(use, body));
  return edits ? { title: `Write out the definition of ${use.name.text}`, edits } : undefined;
}

const BUNDLE_OR_WORD = /\[[^\]]*\]|[A-Za-z]+/g;

/** A label that one of the file's names hides goes in brackets. A feature must be in the file's own table, if it has one. */
function inTermsOf(
  definitions: readonly Definition[],
  { definition, argument }: Instance,
): string | undefined {
  const has = (name: string, kinds: RegExp): boolean =>
    definitions.some((one) => one.name === name && kinds.test(one.kind));
  const hasTable = definitions.some(({ kind, span }) => kind === 'feature' && span);
  const signed = [...definition.matchAll(/[[ ](?:-?α|[+-])([A-Za-z]+)/g)].map(([, name]) => name);
  const isMisread = (name: string): boolean =>
    name !== argument && BUILT_IN_LABELS.has(name) === has(name, /^(feature|node)$/);
  if ((hasTable && signed.some(isMisread)) || has(definition, /^constraint$/)) return undefined;
  return definition.replace(BUNDLE_OR_WORD, (word) =>
    word !== argument && BUILT_IN_LABELS.has(word) && has(word, /^(class|pattern|segment|mark)$/)
      ? `[${word}]`
      : word,
  );
}

/** A conjunction takes only names, and a clause cannot be written twice. */
function inBody({ name, within, outline }: StandardUse, body: string): TextEdit[] | undefined {
  if (within?.body?.from !== name.from) return undefined;
  const rest = outline.document.slice({ from: name.to, to: within.body.to });
  const repeats = [/\son\s/, /\sin\s+input\b/, /\sin\s+(BR|RED|BASE)\b/].some(
    (clause) => clause.test(body) && clause.test(rest),
  );
  return repeats || /^\s*&/.test(rest) ? undefined : [{ from: name.from, to: name.to, insert: body }];
}

function asDeclaration({ name, standard, outline }: StandardUse, body: string): TextEdit[] | undefined {
  const comment = `// ${standard.description}\n`;
  const bare = outline.constraints.find((one) => one.name.text === name.text);
  if (bare) {
    const { from, to } = bare.span;
    return [
      ...(bare.description ? [] : [{ from, to: from, insert: comment }]),
      { from: to, to, insert: ` = ${body}` },
    ];
  }
  // One that `rank` does not name has its place from the order of declaration, which a new line would change.
  if (!namedOnlyIn(outline, 'rank').includes(name.text)) return undefined;
  return addConstraint(outline.document.text, { name: name.text, description: standard.description, body });
}
