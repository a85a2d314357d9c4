// The Structure view in words.
import { morphemeName, OPERATION_NAMES } from '../../../theory/correspondents';
import type { Facts } from '../../ui/FactTable';
import type { Layout, Source, Unit } from './layout';

function spelled({ tier, text, children }: Unit): string {
  return tier === 'output' ? text : children.map(spelled).join('');
}

function syllablesOf({ units }: Layout): Facts {
  const rows = units
    .filter(({ tier, isSyllable }) => tier === 'syllable' || isSyllable)
    .map((syllable) => {
      const foot = units.find(({ tier, children }) => tier === 'foot' && children.includes(syllable));
      const parts = ['Onset', 'Nucleus', 'Coda'].map((name) =>
        syllable.children
          .filter(({ tier, text }) => tier === 'part' && text === name)
          .map(spelled)
          .join(''),
      );
      const stress = syllable.isHead ? (foot?.isHead ? 'main' : 'secondary') : '';
      return [
        spelled(syllable),
        ...parts,
        syllable.weight?.toLowerCase() ?? '',
        stress,
        foot ? spelled(foot) : '',
      ];
    });
  const headings = ['Syllable', 'Onset', 'Nucleus', 'Coda', 'Weight', 'Stress', 'Foot'];
  return { caption: 'Syllables', headings, rows };
}

function fateOf({ links }: Source): string {
  const fates = links.flatMap(({ to, change, operation }) => [
    ...(change === 'changed' || change === 'deleted' ? [change] : []),
    ...(operation ? [OPERATION_NAMES[operation]] : to.pieces.length > 1 && !to.isSyllable ? ['fused'] : []),
  ]);
  return [...new Set(fates)].join(', ');
}

function linksOf({ sources, units }: Layout): Facts {
  const rows = [
    ...sources.map((source) => [
      source.text,
      source.morpheme ? morphemeName(source.morpheme) : '',
      source.links.map(({ to }) => to.text).join(' '),
      fateOf(source),
    ]),
    ...units.flatMap(({ text, change }) =>
      change === 'inserted' || change === 'copied' ? [['∅', '', text, change]] : [],
    ),
  ];
  return { caption: 'Correspondents', headings: ['Input', 'Morpheme', 'Output', 'Fate'], rows };
}

function violationsOf({ charges }: Layout): Facts {
  const named = (unit: Unit): string =>
    unit.tier === 'output' ? unit.text : `the ${unit.tier} ${spelled(unit)}`;
  const rows = charges.flatMap(({ name, stars }) =>
    stars.map(({ count, isFatal, at }) => [
      name,
      `${count}${isFatal ? '!' : ''}`,
      at ? named(at) : 'the word',
    ]),
  );
  return { caption: 'Violations', headings: ['Constraint', 'Count', 'Place'], rows };
}

/** With no empty table or column. */
export function factsOf(layout: Layout): Facts[] {
  return [syllablesOf(layout), linksOf(layout), violationsOf(layout)]
    .filter(({ rows }) => rows.length > 0)
    .map(({ caption, headings, rows }) => {
      const used = (cells: string[]) => cells.filter((_, column) => rows.some((row) => row[column] !== ''));
      return { caption, headings: used(headings), rows: rows.map(used) };
    });
}
