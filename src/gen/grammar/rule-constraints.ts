// `ban rule`, the one constraint that looks at a derivation and not at its pairs.
import { readClauses } from '../../language/clauses';
import { Unreadable } from '../../language/document';
import { readRuleName, type Grammar } from '../../language/grammar';
import { clauseOnRule } from '../../language/mistakes/grammar';
import type { ConstraintStatement } from '../../language/outline';
import { spanning } from '../../language/text';
import { isDirectional } from '../../theory/criteria';
import { freeAssessor } from '../pairs/assessor';
import type { PairConstraint } from '../pairs/assessors';
import type { PairModel } from '../pairs/model';

export interface GrammarConstraint extends PairConstraint {
  /** For `ban rule`: the tags of the rules that it counts. Its assessor then charges nothing. */
  tags?: readonly number[];
}

export function readGrammarConstraint(
  model: PairModel,
  grammar: Grammar | undefined,
  statement: ConstraintStatement,
): GrammarConstraint {
  const { scope } = model;
  const { document } = scope;
  const first = statement.body && document.firstWord(statement.body);
  const second = first?.word.text === 'ban' ? document.firstWord(first.rest) : undefined;
  if (second?.word.text !== 'rule') return model.readConstraint(statement);
  const read = document.recover(() => {
    if (!grammar) return undefined;
    const { tags, rest } = readRuleName(document, grammar, second.rest);
    const clause = spanning(rest.peek(), second.rest);
    const { comparison = { by: 'count' }, text } = readClauses(scope, rest);
    if (text !== '' || isDirectional(comparison)) throw new Unreadable(clauseOnRule(clause));
    return { comparison, tags };
  });
  const assessor = model.reuse('free', freeAssessor);
  return { statement, assessor, comparison: { by: 'count' }, tags: [], ...read };
}
