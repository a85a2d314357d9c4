import { shown } from '../../../language/ipa/names';
import { codePointOf, listSome } from '../../../language/text';
import type { Tableau } from '../../../theory/results';
import { partsOf, turnedIfWide } from '../fitting';
import { keyOf, sheetOf, type Printed, type PrintOptions, type Sheet } from '../sheet';
import { legible } from '../text';
import { escapeLatex } from './escape';
import { definitions, packages, preamble, type Dialect } from './preamble';
import { otTableau, runText, tabular, type Escape } from './tables';
import { toTipa } from './tipa';

/** What the fonts of a whole document cover between them. */
const COVERED = /[\u00A0-\u052F\u1D00-\u1FFF\u2010-\u23FF\u25A0-\u27EF\u2C60-\u2C7F\uA700-\uA7FF\uFFFD]/;
const MOST_NAMED = 12;

export function latex(tableaux: Tableau[], options: PrintOptions & Dialect = {}): Printed {
  const lacking = new Set<string>();
  const escape: Escape = options.tipa ? (text) => toTipa(text, lacking) : escapeLatex;
  const sheets = tableaux.flatMap((tableau) => partsOf(turnedIfWide(sheetOf(tableau, options))));
  const body = [
    ...(options.fragment ? [] : opening(sheets, options.title, escape)),
    ...sheets.map((sheet) => block(sheet, options.otTableau ? otTableau : tabular, escape)),
  ].join('\n\n');
  const symbols = [...new Set(body.match(/[^\n -~]/gu))];
  const lines = options.fragment
    ? [...needs(body, symbols, options), ...definitions(body), body]
    : [...preamble(body, symbols, options), '', '\\begin{document}', '', body, '', '\\end{document}'];
  return { text: `${lines.join('\n')}\n`, warnings: warningsOf([...lacking], symbols) };
}

function opening(sheets: Sheet[], title: string | undefined, escape: Escape): string[] {
  const key = keyOf(sheets).map((run) => runText(run, escape));
  return [
    ...(title ? [`\\begin{flushleft}\\Large{}${escape(legible(title))}\\end{flushleft}`] : []),
    ...(key.length ? [`\\begin{flushleft}\\footnotesize Key: ${key.join('')}.\\end{flushleft}`] : []),
  ];
}

function block(sheet: Sheet, table: typeof tabular, escape: Escape): string {
  return [
    '\\begin{flushleft}',
    '\\begin{adjustbox}{max width=\\linewidth,max totalheight=0.9\\textheight}',
    ...table(sheet, escape),
    '\\end{adjustbox}',
    ...sheet.notes.map((note) => `\\par\\nopagebreak\\smallskip{\\footnotesize{}${escape(note)}\\par}`),
    '\\end{flushleft}',
  ].join('\n');
}

function needs(body: string, symbols: string[], dialect: Dialect): string[] {
  return [
    '% The preamble needs:',
    ...packages(body, dialect).map((line) => `%   ${line}`),
    ...(symbols.length
      ? [
          `% and, with XeLaTeX or LuaLaTeX, a font that has ${symbols.join(' ')}. Charis SIL has all of the IPA.`,
        ]
      : []),
  ];
}

function named(symbols: string[]): string {
  const names = symbols.map((symbol) => `${shown(symbol)} (${codePointOf(symbol)})`);
  return listSome(names, MOST_NAMED);
}

function warningsOf(lacking: string[], symbols: string[]): string[] {
  const rare = symbols.filter((symbol) => !COVERED.test(symbol));
  if (lacking.length)
    return [
      `tipa has no ${named(lacking)}. A box with that number stands in its place. ` +
        'Write the IPA as Unicode instead, or replace the box.',
    ];
  return rare.length
    ? [
        `The usual fonts may lack ${named(rare)}. Look at the page, and if need be name another font in the preamble.`,
      ]
    : [];
}
