// Faithfulness, between input and output and between base and reduplicant (McCarthy and Prince 1995).
import { remember } from '../../util/collections';
import { NOTHING } from '../pattern';
import { template, type Template } from './template';
import { Lacking, type Terms } from './terms';

const DELETED = 'Segment:0';
const INSERTED = '0:Segment';
const KEPT = 'Segment:Segment';

/** Patterns have no word for "another segment", so each change that Gen allows is listed. */
function anyChange(terms: Terms): string {
  const targets = new Map<number, number[]>();
  for (const [from, to] of terms.changes) {
    if (from !== NOTHING && to !== NOTHING) remember(targets, from, () => []).push(to);
  }
  if (targets.size === 0) {
    throw new Lacking(
      'Gen changes no segment. Add a line such as `vary voice` or `change t to d` under `gen`.',
    );
  }
  return [...targets].map(([from, to]) => `${terms.spell(from)}:${terms.choice(to).pattern}`).join(' | ');
}

function flip(feature: string): string {
  return `[α${feature}]:[-α${feature}]`;
}

/** Those of deletion and insertion that Gen can do. */
function gap({ changes }: Terms): string {
  const deletes = changes.some(([, to]) => to === NOTHING);
  const inserts = changes.some(([from]) => from === NOTHING);
  if (deletes && inserts) return `(${DELETED} | ${INSERTED})`;
  if (deletes || inserts) return deletes ? DELETED : INSERTED;
  throw new Lacking('Gen neither deletes nor inserts. Add `delete Segment` under `gen`.');
}

/** @param suffix sets the names apart from those for base and reduplicant */
export function inputOutput(terms: Terms, suffix: string): Template[] {
  return [
    template(`Max${suffix}`, 'No segment is deleted.', () => `ban ${terms.deletion(terms.segments)}`),
    template('Max-C', 'No consonant is deleted.', () => `ban ${terms.deletion(terms.consonants)}`),
    template('Max-V', 'No vowel is deleted.', () => `ban ${terms.deletion(terms.vowels)}`),
    template(`Dep${suffix}`, 'No segment is inserted.', () => `ban ${terms.insertion(terms.segments)}`),
    template('Dep-C', 'No consonant is inserted.', () => `ban ${terms.insertion(terms.consonants)}`),
    template('Dep-V', 'No vowel is inserted.', () => `ban ${terms.insertion(terms.vowels)}`),
    template(`Ident${suffix}`, 'No segment is changed into another.', () => `ban ${anyChange(terms)}`),
    ...terms.changingFeatures.map((feature) =>
      template(
        `Ident${suffix}(${feature})`,
        `A segment keeps its value of [${feature}].`,
        () => `ban ${flip(feature)}`,
      ),
    ),
    template('I-Contig', 'Contiguity: no segment is deleted from the middle of the word.', () => {
      return `ban ${terms.deletion(terms.segments)} / Segment ${DELETED}* _ ${DELETED}* Segment`;
    }),
    template('O-Contig', 'Contiguity: no segment is inserted between segments of the input.', () => {
      return `ban ${terms.insertion(terms.segments)} / ${KEPT} ${INSERTED}* _ ${INSERTED}* ${KEPT}`;
    }),
    template(
      `Anchor${suffix}-L`,
      'Nothing is deleted or inserted at the start of the word.',
      () => `ban ${gap(terms)} / # _`,
    ),
    template(
      `Anchor${suffix}-R`,
      'Nothing is deleted or inserted at the end of the word.',
      () => `ban ${gap(terms)} / _ #`,
    ),
  ];
}

export function baseReduplicant(terms: Terms): Template[] {
  const inBR = (name: string, description: string, banned: () => string): Template =>
    template(name, description, () => `ban ${banned()} in BR`);
  // A reduplicant may leave segments out whatever Gen's lines say.
  const edge = terms.changes.some(([from]) => from === NOTHING) ? `(${DELETED} | ${INSERTED})` : DELETED;
  return [
    inBR('Max-BR', 'Every segment of the base is in the reduplicant.', () => DELETED),
    inBR('Dep-BR', 'Every segment of the reduplicant is in the base.', () => terms.insertion(terms.segments)),
    inBR('Ident-BR', 'A copy is the same segment as its original.', () => anyChange(terms)),
    ...terms.changingFeatures.map((feature) =>
      inBR(`Ident-BR(${feature})`, `A copy has its original's value of [${feature}].`, () => flip(feature)),
    ),
    inBR(
      'Contig-BR',
      'The copy skips no segment in its middle.',
      () => `${DELETED} / Segment ${DELETED}* _ ${DELETED}* Segment`,
    ),
    inBR('Anchor-BR-L', 'The copy starts where the base does.', () => `${edge} / # _`),
    inBR('Anchor-BR-R', 'The copy ends where the base does.', () => `${edge} / _ #`),
    template('RED=σ', 'The reduplicant is one syllable, with one vowel.', ({ consonants, vowels }) => {
      return `match ${consonants.pattern}* ${vowels.pattern} ${consonants.pattern}* in RED`;
    }),
  ];
}
