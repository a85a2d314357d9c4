// As much of a session as this folder needs. A session fetches the folder, and so cannot be imported by it.
import type { Domination } from '../../language/always';
import type { InputStatement } from '../../language/inputs';
import type { Problem } from '../../theory/candidates';
import type { Gen, GenKind } from '../../theory/kind';
import type { Budget } from '../../util/budget';
import type { Progress, Source } from '../protocol';

export interface Input {
  statement: InputStatement;
  problem: Problem;
}

export interface Setting {
  analysis: { kind?: GenKind; inputs: readonly Input[]; always: readonly Domination[] };
  source: Source;
  budget: Budget;
  gen(): Gen;
  report(progress: Progress): void;
}
