// Forms that are typed as in a book or on a plain keyboard, and so say something else.
import type { Mistake, Word } from '../../../language/document';
import * as mistake from '../../../language/mistakes/spellings';
import { lookalike } from '../../../language/mistakes/suggest';
import { definitionsOf, findInWinners, type Subject } from './subject';

/** `g` beside `ɡ`, or `a:` beside `aː`. */
export function twinLetters({ model }: Subject): Mistake[] {
  const { isImplied, features } = model.scope.inventory;
  if (!isImplied) return [];
  const written = definitionsOf(model, 'segment').filter(({ uses }) => uses.length > 0);
  return written.flatMap(({ name, uses }) => {
    if (!/[g:]/.test(name)) return [];
    const others = written.map((one) => one.name).filter((other) => !/[g:]/.test(other));
    const twin = lookalike(name, others);
    const isSame = twin !== undefined && features.describe(twin) === features.describe(name);
    return isSame ? [mistake.twinLetter(name, twin, uses)] : [];
  });
}

const ACCENT = /[\u0300\u0301]/;
const hasAccent = ({ text }: Word): boolean => ACCENT.test(text.normalize('NFD'));

/** Attested forms whose stress Gen's feet cannot give, however the constraints are ranked. */
export function misspelledStress(subject: Subject): Mistake[] {
  const { model, problems } = subject;
  const { document, inventory } = model.scope;
  if (!inventory.prosody?.feet || !inventory.isImplied) return [];
  const isVowel = (letter: string): boolean => inventory.features.value(letter, 'syl') === '+';
  const suspects = model.reading.outline.inputs.map(({ form, attested }) =>
    attested.flatMap((output): Mistake[] => {
      if (hasAccent(output) && !hasAccent(form) && !/[ˈˌ]/.test(output.text))
        return [mistake.accentForStress(output, document, isVowel)];
      return /ˈ.*ˈ/.test(output.text) ? [mistake.twoMainStresses(output, document)] : [];
    }),
  );
  const chosen = new Set(problems.filter((_, input) => suspects[input].length > 0));
  return findInWinners(
    subject,
    (problem) => chosen.has(problem),
    (evaluation) => {
      const { problem } = evaluation;
      return problem.attested.some((form) => evaluation.entry(form))
        ? []
        : suspects[problems.indexOf(problem)];
    },
  );
}

/** `y` for the glide, which would be given a syllable of its own. */
export function glideAsVowel({ model }: Subject): Mistake[] {
  const { document, inventory } = model.scope;
  const uses = definitionsOf(model, 'segment').find(({ name }) => name === 'y')?.uses ?? [];
  if (!inventory.prosody || !inventory.isImplied || uses.length === 0) return [];
  const precedesVowel = uses.every(({ to }) => /[aeiouáéíóúàèìòù]/.test(document.code[to] ?? ''));
  const isSure = uses.some(({ from }) => /[aeiou]/.test(document.code[from - 1]));
  return precedesVowel && isSure ? [mistake.yForGlide(uses)] : [];
}
