// Reads the text of an analysis, as far as these tests use the language: it has a table of features, and no mistakes.
import { readConstraint, type Constraint, type Definitions } from './constraints';
import type { Inventory } from './inventory';
import type { Morpheme } from './morphemes';
import { Operations } from './operations';
import { readPattern } from './patterns';
import type { Prosody } from './prosody';

export interface Analysis extends Definitions {
  operations: Operations;
  prosody?: Prosody;
  /** The marks that Gen inserts for itself. */
  ignored: string[];
  /** Each as a `match`, which must be satisfied. */
  shapes: Constraint[];
  names: string[];
  constraints: Constraint[];
  strata: number[][][];
}

/** For each statement with this keyword, the rest of its first line and then its other lines. */
type Statements = (keyword: string) => string[][];

function statementsOf(text: string): Statements {
  const all = text.split(/\n(?=\S)/).map((statement) => statement.trim().split(/\s*\n\s*/));
  return (keyword) =>
    all
      .filter(([head]) => head.split(' ')[0] === keyword)
      .map(([head, ...lines]) => [head.slice(keyword.length + 1), ...lines]);
}

function readInventory(statements: Statements, ignored: string[]): Inventory {
  const [features, ...rows] = statements('features')[0].map((line) => line.split(/ +/));
  const valuesOf = (row: string[]) => Object.fromEntries(features.map((name, at) => [name, row[at + 1]]));
  const nodes = statements('node').map(([line]) => line.split(/ (?:= )?/));
  return {
    table: new Map(rows.map((row) => [row[0], valuesOf(row)])),
    nodes: new Map(nodes.map(([name, ...members]) => [name, members])),
    marks: [...ignored, ...statements('marks').flatMap(([line]) => line.split(' '))],
  };
}

function readMorpheme(line: string): [string, Morpheme] {
  const [name, , forms, ...rest] = line.replaceAll(' | ', '|').replaceAll('""', '∅').split(/ +/);
  const labels = rest.filter((word) => word !== 'movable');
  return [name, { forms: forms.replaceAll('∅', '').split('|'), labels, movable: rest.includes('movable') }];
}

export function readAnalysis(text: string): Analysis {
  const statements = statementsOf(text);
  const gen = statements('gen').flat();
  const after = (keyword: string): string[] =>
    gen.filter((line) => line.split(' ')[0] === keyword).map((line) => line.slice(keyword.length + 1));
  const feet = (['feet', 'feet plain'] as const).find((line) => gen.includes(line));
  const ignored = [...(feet ? '.()ˈˌ' : after('syllables').length > 0 ? '.' : '')];
  const inventory = readInventory(statements, ignored);
  const syllable = readPattern(after('syllables')[0] || 'C* V C*', inventory);
  const heavy = after('heavy')
    .map((pattern) => readPattern(pattern, inventory))
    .at(0);
  const lexicon = new Map(statements('morphemes').flatMap((lines) => lines.slice(1).map(readMorpheme)));
  const declared = statements('constraint').map(([line]) => line.split(' = '));
  const definitions = { inventory, lexicon, bodies: new Map(declared.map(([name, body]) => [name, body])) };
  const ranked = statements('rank')[0][0]
    .split(' >> ')
    .map((stratum) => stratum.split(', ').map((term) => term.split(' + ')));
  const names = [...new Set([...definitions.bodies.keys(), ...ranked.flat(2).sort()])];
  return {
    ...definitions,
    operations: new Operations(gen, inventory),
    prosody: ignored.length > 0 ? { syllable, heavy, feet } : undefined,
    ignored,
    shapes: after('shape').map((shape) => readConstraint(`match ${shape}`, definitions)),
    names,
    constraints: names.map((name) => readConstraint(name, definitions)),
    strata: ranked.map((stratum) => stratum.map((term) => term.map((name) => names.indexOf(name)))),
  };
}
