// Standard constraints that a ranking names and the file does not declare.
import { Document, type Word } from '../document';
import { tooMany } from '../mistakes/size';
import { splitDefinition, statementsOf, type Outline } from '../outline';
import { undeclaredNames } from '../ranking';
import { MAX_CONSTRAINTS } from '../size';
import { compareText, spanning } from '../text';
import { looseName, standardNamed } from './names';

/** Whether its kind of Gen is one over strings, which are those that know the standard constraints. */
export function hasStandard({ genVariant }: Outline): boolean {
  return genVariant === '';
}

function undeclaredIn(outline: Outline, keyword: string): Word[] {
  const declared = outline.constraints.map(({ name }) => name.text);
  const { document } = outline;
  return statementsOf(outline, keyword).flatMap((statement) => {
    const ranking = keyword === 'level' ? splitDefinition(document, statement).body : statement.rest;
    return ranking ? undeclaredNames(document, ranking, declared) : [];
  });
}

/** The standard constraints that these statements name, and that the outline lacks. */
export function namedOnlyIn(outline: Outline, keyword: 'rank' | 'always'): string[] {
  const names = hasStandard(outline) ? undeclaredIn(outline, keyword).map(({ text }) => text) : [];
  return [...new Set(names)].filter(standardNamed);
}

/**
 * Adds them to the outline, after the file's own. One that is spelled nearly as a name before it is left undeclared,
 * so that its use is reported.
 * @param rankings those that are given beside the file
 * @param weighted the names in the file's weights, and in those beside it
 */
export function declareStandard(
  outline: Outline,
  rankings: readonly string[] = [],
  weighted: { own: Word[]; beside: Word[] } = { own: [], beside: [] },
): void {
  const { document, constraints } = outline;
  const taken = new Set(constraints.map(({ name }) => looseName(name.text)));
  const named = ['rank', 'level', 'always']
    .flatMap((keyword) => undeclaredIn(outline, keyword))
    .concat(weighted.own);
  const own = constraints.map(({ name }) => name.text);
  const beside = rankings
    .map((ranking) => new Document(ranking))
    .flatMap((given) => undeclaredNames(given, given.whole, own))
    .concat(weighted.beside)
    .map(({ text }): Word => ({ text, from: 0, to: 0 }));
  const implied = [...named, ...beside].filter(
    ({ text }) => standardNamed(text) && taken.size < taken.add(looseName(text)).size,
  );
  const over = implied.at(MAX_CONSTRAINTS - constraints.length);
  if (over) return document.error(tooMany(over, 'constraints', MAX_CONSTRAINTS));
  for (const name of implied.sort((a, b) => compareText(a.text, b.text)))
    constraints.push({
      name,
      description: '',
      span: spanning(name),
      isImplied: true,
      ...(beside.includes(name) && { isBeside: true }),
    });
  for (const constraint of constraints.filter(({ body, description }) => !body && !description)) {
    constraint.description = standardNamed(constraint.name.text)?.description ?? '';
    document.define('constraint', constraint.name.text, constraint.description);
  }
}
