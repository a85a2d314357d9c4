// Writes tableaux as a `gen listed` analysis.
import { writeNumber } from '../gen/listed/cells';
import { FREQUENCY, layOut, writeHeading, writeListedForm } from '../gen/listed/grid';
import { writeName } from '../language/quotes';
import { writeRanking } from '../language/ranking';
import { writeWeights } from '../language/weight-edits';
import type { ListedTableau, NamedConstraint, Tableaux } from './tableaux';

export function writeOt(data: Tableaux): string {
  const { title, constraints, ranking, always, tableaux } = data;
  const counted = tableaux.some(({ rows }) =>
    rows.some(({ frequency }) => frequency !== 0 && frequency !== 1),
  );
  const headings = constraints.map(({ name }) => writeHeading(name));
  const blocks = [
    ['ot 1', ...(title ? [`title "${oneLine(title).replace(/["“”„]/g, '""')}"`] : [])],
    ['gen listed'],
    constraints.flatMap(constraintLines),
    [
      ...always.map((pair) => `always ${writeRanking(pair.map((name) => [[name]]))}`),
      ...(ranking ? [`rank ${writeRanking(ranking)}`.trimEnd()] : []),
    ],
    weightLines(data),
    ...tableaux.map((tableau) => tableauLines(tableau, headings, counted)),
  ];
  return blocks.flatMap((lines) => (lines.length > 0 ? `${lines.join('\n')}\n` : [])).join('\n');
}

function weightLines({ constraints, theory, noise, weights, prior = {} }: Tableaux): string[] {
  const names = constraints.map(({ name }) => name);
  const settings = Object.entries(prior).flat();
  return [
    ...(theory ? [`theory ${theory}${noise ? ` noise ${noise}` : ''}`] : []),
    ...(weights ? [writeWeights(weights, names)] : []),
    ...(settings.length > 0 ? [`prior ${settings.join(' ')}`] : []),
  ];
}

function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
}

function constraintLines({ name, description }: NamedConstraint): string[] {
  return [...(description ? [`// ${oneLine(description)}`] : []), `constraint ${writeName(name)}`];
}

function tableauLines(
  { input, rows }: ListedTableau,
  headings: readonly string[],
  counted: boolean,
): string[] {
  const attested = new Set(rows.flatMap(({ output, frequency }) => (frequency > 0 ? [output] : [])));
  const arrow = attested.size > 0 ? ` -> ${[...attested].map(writeListedForm).join(' ~ ')}` : '';
  // Only a frequency can say which of an output's rows is the attested one.
  const hasFrequencies =
    counted ||
    headings.length === 0 ||
    rows.filter(({ output }) => attested.has(output)).length > attested.size;
  const cells = rows.map(({ output, frequency, marks }) => [
    writeListedForm(output),
    ...(hasFrequencies ? [writeNumber(frequency)] : []),
    ...marks.map(writeNumber),
  ]);
  const header = ['', ...(hasFrequencies ? [FREQUENCY] : []), ...headings];
  const table = rows.length > 0 ? layOut([header, ...cells]) : [];
  return [`input ${writeListedForm(input)}${arrow}`, ...table.map((line) => `  ${line}`)];
}
