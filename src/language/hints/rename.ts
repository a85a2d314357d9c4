// Gives a definition a new name everywhere, or says why that would change what the analysis means.
import type { Definition } from '../analysis';
import { Document } from '../document';
import { readOutline } from '../outline';
import { quote, unquote, writeForm } from '../quotes';
import { hasStandard } from '../standard/declaring';
import { standardNamed } from '../standard/names';
import type { Span, TextEdit } from '../text';
import { writeSymbol } from '../tokens';
import { highlightText, lineAt, type Line } from './highlight';
import { placesOf } from './hover';
import { isSymbolKind, spell } from './spelling';

export type Renaming = { edits: TextEdit[] } | { refusal: string };

const straighten = (text: string): string => text.replace(/[“”]/g, '"').normalize('NFC');

/** Constraints and features each have names of their own; all else shares one stock. */
const stock = (kind: string): string => (kind === 'constraint' || kind === 'feature' ? kind : 'other');

function objection(
  name: string,
  renamed: Definition,
  definitions: readonly Definition[],
): string | undefined {
  const { kind } = renamed;
  if (name === '') return 'Type the new name.';
  if (name.includes('"')) return 'A name cannot hold a quotation mark.';
  const rival = definitions.find(
    (other) => other !== renamed && other.name === name && stock(other.kind) === stock(kind),
  );
  if (rival) return `The name ${name} is taken by a ${rival.kind}. Choose another.`;
  if (kind === 'constraint') return undefined;
  const holder = definitions.find(
    (other) =>
      other.kind === 'constraint' && !other.span && standardNamed(other.name)?.argument === renamed.name,
  );
  if (holder) return `${holder.name} has ${renamed.name} in its name. Write out its definition first.`;
  if (/\s/.test(name)) return `The name of a ${kind} cannot hold a space.`;
  if (isSymbolKind(kind)) return undefined;
  const misread =
    writeSymbol(name) !== name || /=|->|→/.test(name) || (kind === 'feature' && /^[-−±@αβγ]/.test(name));
  return misread ? `${name} would be read as part of a pattern. Choose a name made of letters.` : undefined;
}

/** Splits by longest match. What matches no symbol, such as the R of RED, stands alone. */
function split(form: string, symbols: readonly string[]): string[] {
  const pieces: string[] = [];
  for (let rest = form; rest !== ''; rest = rest.slice(pieces[pieces.length - 1].length)) {
    const fitting = symbols.filter((symbol) => rest.startsWith(symbol));
    pieces.push(fitting.reduce((a, b) => (b.length > a.length ? b : a), rest[0]));
  }
  return pieces;
}

/** The form with one symbol replaced. It is spaced out if it would otherwise be split differently. */
function respell(written: string, old: string, name: string, symbols: readonly string[]): string {
  const slashed = /^\/(.*)\/$/.exec(written);
  const form = slashed?.[1] ?? unquote(straighten(written));
  const pieces = split(form.normalize('NFC'), symbols).map((piece) => (piece === old ? name : piece));
  const joined = pieces.join('');
  const renamed = symbols.map((symbol) => (symbol === old ? name : symbol));
  const resplit = split(joined.normalize('NFC'), renamed);
  if (resplit.some((piece, i) => piece !== pieces[i]))
    return quote(pieces.filter((p) => p !== ' ').join(' '));
  if (joined === form.normalize('NFC')) return written;
  return slashed && writeForm(joined) === joined ? `/${joined}/` : writeForm(joined);
}

const holdsForms = (line: Line): boolean => line.block.statement === 'input';

function formEdits(lines: Line[], old: string, name: string, definitions: readonly Definition[]): TextEdit[] {
  const declared = definitions.filter(({ kind }) => isSymbolKind(kind)).map((symbol) => symbol.name);
  const symbols = [...declared, 'RED'];
  return lines.filter(holdsForms).flatMap((line) =>
    line.tokens.flatMap(({ from, to, colour }) => {
      if (colour !== 'plain' && colour !== 'string') return [];
      const written = line.text.slice(from, to);
      const insert = respell(written, old, name, symbols);
      return insert === written ? [] : [{ from: line.from + from, to: line.from + to, insert }];
    }),
  );
}

/** A standard constraint that is declared bare has its meaning from its name, which must then become its body. */
function keepingMeaning(text: string, { kind, name, span }: Definition, edit: TextEdit): TextEdit {
  if (kind !== 'constraint' || edit.from !== span?.from || !standardNamed(name)) return edit;
  const outline = readOutline(new Document(text));
  const isBare =
    hasStandard(outline) && outline.constraints.some((one) => one.name.text === name && !one.body);
  return isBare ? { ...edit, insert: `${edit.insert} = ${text.slice(edit.from, edit.to)}` } : edit;
}

export function rename(
  text: string,
  definitions: readonly Definition[],
  renamed: Definition,
  typed: string,
): Renaming {
  const name = unquote(straighten(typed.trim()));
  const refusal = objection(name, renamed, definitions);
  if (refusal) return { refusal };

  const lines = highlightText(text);
  const symbol = isSymbolKind(renamed.kind);
  const edit = ({ from, to }: Span): TextEdit => {
    const written = straighten(text.slice(from, to));
    // A mention may hold more than the name, as the twin `_x` of a tier does.
    if (unquote(written) !== renamed.name)
      return { from, to, insert: written.replace(renamed.name, () => name) };
    const bare =
      symbol && /^(segments|marks)$/.test(lineAt(lines, from).block.statement) && !name.includes('//');
    return { from, to, insert: bare ? name : spell(name, renamed.kind) };
  };
  const places = [...new Map(placesOf(renamed).map((span) => [span.from, span])).values()];
  if (!symbol) return { edits: places.map((place) => keepingMeaning(text, renamed, edit(place))) };
  const outsideForms = places.filter(({ from }) => !holdsForms(lineAt(lines, from)));
  return { edits: [...outsideForms.map(edit), ...formEdits(lines, renamed.name, name, definitions)] };
}
