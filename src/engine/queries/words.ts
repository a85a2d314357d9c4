// The answers for a word list, a batch at a time. Each word has the whole work budget, and fails by itself.
import { EvalNode } from '../../theory/eval-node';
import type { Grammar } from '../../theory/grammar';
import type { Result, Verdict } from '../../theory/results';
import { failureOf } from '../failure';
import type { Outcome } from '../protocol';
import type { Session } from '../session';
import { shortcutFor, type Answers } from '../shortcut';

/** A batch is cut short after this long, so that its answers can be shown. */
const BATCH_MILLISECONDS = 150;

interface Words {
  /** Each as it would be written after `input`. */
  words: readonly string[];
  /** The most winners to list for each. */
  limit?: number;
}

/** What `result` gives for each of the first few words, and at least one. Ask again for the rest. */
export function results(session: Session, { words, limit }: Words): Outcome<Result>[] {
  return answerSome(session, words, (answers) => answers.result(limit));
}

/** The same for `verdict`. */
export function verdicts(session: Session, { words, limit }: Words): Outcome<Verdict>[] {
  return answerSome(session, words, (answers) => answers.verdict(limit));
}

function answerSome<T>(session: Session, words: Words['words'], ask: (answers: Answers) => T): Outcome<T>[] {
  const grammar = session.grammar({ ranked: true, derived: true, harmonic: true, probable: true });
  const shortcut = grammar.kind === 'ranked' ? shortcutFor(session, grammar, words.length) : undefined;
  session.report({ message: 'Evaluating the words' });
  const deadline = Date.now() + BATCH_MILLISECONDS;
  const outcomes: Outcome<T>[] = [];
  for (const word of words) {
    session.budget.restart();
    try {
      outcomes.push({ ok: true, value: ask(shortcut?.find(word) ?? evaluate(session, grammar, word)) });
    } catch (error) {
      outcomes.push({ ok: false, failure: failureOf(error, session.analysis.outline) });
    }
    if (Date.now() > deadline) break;
  }
  return outcomes;
}

/** A word is met once, so nothing of its search is kept. */
function evaluate(session: Session, grammar: Grammar, word: string): Answers {
  const { problem } = session.input(word);
  if (grammar.kind === 'derived') return grammar.evaluate(problem);
  if (grammar.kind === 'probable')
    return session.probabilities().predict(session, grammar, problem, EvalNode.first(problem));
  return grammar.evaluate(problem, EvalNode.first(problem), session.budget);
}
