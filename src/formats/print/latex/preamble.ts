// What must come before the tableaux. Fonts go by the names of their files, which every TeX Live can look up.

export interface Dialect {
  /** The environment of the ot-tableau package, in place of a plain tabular. */
  otTableau?: boolean;
  /** IPA as tipa's commands, for pdfLaTeX, in place of Unicode for XeLaTeX. */
  tipa?: boolean;
}

/** Tried in turn for a symbol that the main font lacks. */
const SPARE_FONTS = ['DejaVuSerif.ttf', 'DejaVuSans.ttf', 'FreeSerif.otf'];

export function packages(body: string, { otTableau, tipa }: Dialect): string[] {
  return [
    ...(tipa ? ['\\usepackage[T1]{fontenc}', '\\usepackage[tone]{tipa}', '\\usepackage{amssymb}'] : []),
    ...(/\\(uu?line|otchanged|sout)\{/.test(body) ? ['\\usepackage[normalem]{ulem}'] : []),
    '\\usepackage{adjustbox}',
    otTableau ? '\\usepackage[notipa]{ot-tableau}' : '\\usepackage{pifont,colortbl,arydshln}',
  ];
}

const DEFINITIONS = {
  // The package wasysym, whose font this is, clashes with what ot-tableau loads.
  '\\frownie': '{\\usefont{U}{wasy}{m}{n}\\symbol{47}}',
  '\\otboxed': '{\\fboxsep=0.1em\\fboxrule=0.3pt\\fbox{\\rule[-0.2em]{0pt}{0.95em}#1}}',
  '\\ottinted': '{\\fboxsep=0.05em\\colorbox[gray]{0.85}{\\rule[-0.25em]{0pt}{1.05em}#1}}',
  '\\otrules': '\\quad{\\scriptsize#1}',
  // The dots of ulem's own dotted line are so far apart that t would look like ṭ.
  '\\otchanged': '\\bgroup\\markoverwith{\\rule[-0.27em]{0.06em}{0.06em}\\kern0.06em}\\ULon',
};

export function definitions(body: string): string[] {
  return Object.entries(DEFINITIONS).flatMap(([name, meaning]) =>
    body.includes(name) ? [`\\providecommand${name}${meaning.includes('#1') ? '[1]' : ''}{${meaning}}`] : [],
  );
}

function borrowing(symbols: string[]): string[] {
  if (!symbols.length) return [];
  const names = SPARE_FONTS.map((_, index) => `\\spare${'ABC'[index]}`);
  return [
    '% A symbol that the main font lacks is borrowed from the first spare font that has it.',
    '\\usepackage{newunicodechar}',
    '\\newcommand\\spare[2]{\\IfFontExistsTF{#2}{\\newfontface#1{#2}[Scale=MatchLowercase]}{\\let#1\\relax}}',
    ...names.map((name, index) => `\\spare${name}{${SPARE_FONTS[index]}}`),
    '\\newcommand\\iflacking[2]{\\iffontchar\\font`#1 \\else#2\\fi}',
    '\\newcommand\\borrow[1]{\\iflacking#1{\\newunicodechar#1{{%',
    `  ${names.map((name) => `\\iflacking#1${name}`).join('')}#1}}}}`,
    symbols.map((symbol) => `\\borrow{${symbol}}`).join(' '),
  ];
}

function unicodeFonts(symbols: string[]): string[] {
  return [
    '\\usepackage{fontspec}',
    '\\IfFontExistsTF{CharisSIL-Regular.ttf}{\\setmainfont{CharisSIL-Regular.ttf}[Ligatures=NoCommon]}{%',
    '  \\IfFontExistsTF{Charis SIL}{\\setmainfont{Charis SIL}[Ligatures=NoCommon]}{}}',
    ...borrowing(symbols),
  ];
}

const WITHOUT_BBDING = [
  '% ot-tableau loads bbding only for the hand, which pifont also has. Small installations lack bbding.',
  '\\IfFileExists{bbding.sty}{}{\\expandafter\\def\\csname ver@bbding.sty\\endcsname{}}',
  '\\usepackage{pifont}',
];

export function preamble(body: string, symbols: string[], dialect: Dialect): string[] {
  return [
    `% !TeX program = ${dialect.tipa ? 'pdflatex' : 'xelatex'}`,
    ...(dialect.tipa
      ? []
      : ['% On Overleaf, choose XeLaTeX as the compiler in the settings of the project.']),
    '\\documentclass[11pt]{article}',
    '\\usepackage[margin=1in]{geometry}',
    ...(dialect.tipa ? ['\\usepackage{lmodern}'] : []),
    ...(dialect.otTableau ? WITHOUT_BBDING : []),
    ...packages(body, dialect),
    ...(dialect.otTableau ? ['\\renewcommand\\OptimalMarker{\\ding{43}}'] : []),
    ...definitions(body),
    ...(dialect.tipa ? [] : unicodeFonts(symbols)),
    '\\renewcommand\\arraystretch{1.15}',
    '\\setlength\\arrayrulewidth{0.6pt}',
  ];
}
