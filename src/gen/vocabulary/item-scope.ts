// What the names in a pattern over items stand for. A bundle is the items that it subsumes, and a form is every item
// that has it.
import { Unreadable, type Document } from '../../language/document';
import { splitDefinition, statementsOf, type Outline } from '../../language/outline';
import { assignments, fixedSet, varyingSet, type Pattern, type SymbolSet } from '../../language/pattern';
import { Scope } from '../../language/scope';
import type { Token } from '../../language/tokens';
import { remember } from '../../util/collections';
import * as mistake from './mistakes';
import { readTerms } from './structures';
import type { Vocabulary } from './vocabulary';

function readBundle(document: Document, vocabulary: Vocabulary, bundle: Token): SymbolSet {
  const terms = readTerms(document, bundle, 'variables');
  const variables = terms.reduce((all, { variable }) => all | variable, 0);
  document.expand(bundle, assignments(variables).length * (vocabulary.items.length + terms.length));
  const set = varyingSet(variables, (assignment) => {
    const features = terms.map(({ choices, variable }) => choices[variable & ~assignment ? 1 : 0]);
    return vocabulary.matching(features).map(({ symbol }) => symbol);
  });
  if (assignments(variables).every((assignment) => set.under(assignment).size === 0)) {
    document.warn(mistake.matchesNoItem(bundle));
  }
  return set;
}

/** @param names the classes and patterns, which an unknown form may be a slip for */
function readForm({ items, inventory }: Vocabulary, token: Token, names: readonly string[]): Pattern {
  const alike = items.filter(({ form }) => form === token.text);
  if (alike.length === 0) throw new Unreadable(mistake.unknownItem(token, inventory.names.slice(1), names));
  return { kind: 'symbols', output: fixedSet(alike.map(({ symbol }) => symbol)) };
}

export function itemScope(outline: Outline, vocabulary: Vocabulary): Scope {
  const { document } = outline;
  const defined = [...statementsOf(outline, 'class'), ...statementsOf(outline, 'let')];
  const names = defined.map((statement) => splitDefinition(document, statement).name.text);
  const namesInScope = new Set(['Segment', 'any', ...names]);
  const byForm = new Map<string, Pattern>();
  // A Scope resolves names while it is being constructed, so what this needs cannot be in fields.
  class ItemScope extends Scope {
    override resolve(token: Token, depth = 0): Pattern {
      const isNamed = token.kind !== 'quoted' && namesInScope.has(token.text);
      if (isNamed || token.kind === 'bundle') return super.resolve(token, depth);
      return remember(byForm, token.text, () => readForm(vocabulary, token, names));
    }
  }
  return new ItemScope(outline, vocabulary.inventory, {
    bundle: (token) => readBundle(document, vocabulary, token),
  });
}
