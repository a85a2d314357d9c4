// Eval for one input under one ranking: a fold of `winnow` over the hierarchy.
import { blaming, type Budget } from '../util/budget';
import { compareLists, lazily, sum, take, remember } from '../util/collections';
import type { Candidate, Form, Problem, TiedTree } from './candidates';
import type { Hierarchy } from './criteria';
import type { EvalNode } from './eval-node';
import { giveJust, isPartial } from './fitting';
import { compareForms, distinctTexts, firstTexts, mergeForms, sameTexts } from './forms';
import { survivors } from './optima';
import type { ImpossibleRow, Result, Row, Verdict } from './results';
import { sharesOf } from './shares';

export const DEFAULT_LIMIT = 20;

/** An output with its best alignment. */
export interface Entry {
  form: Form;
  candidate: Candidate;
  wins: boolean;
  /** Set on a rival that is shown though its output has a better alignment or structure. */
  isOutdone?: true;
}

export class Evaluation {
  /** The winners: a set for each violation profile that some total order picks. */
  readonly ends: EvalNode[];
  /** Every candidate, if the set gives them one by one. */
  readonly rows?: Form[];
  private readonly entries = new WeakMap<Form, Entry | undefined>();

  /** For each of the ends, the part of all orders that each of its outputs has. None has any where there is no end to them. */
  private readonly shares = lazily(() => {
    if (this.given || this.ends.length < 2 || this.winners(2).length < 2 || this.isInfinite())
      return undefined;
    return sharesOf(this.ends, this.hierarchy.strata, this.budget).map((share, at) => {
      const { set } = this.ends[at];
      const few = firstTexts(set, DEFAULT_LIMIT);
      return { few, each: share / (few.length < DEFAULT_LIMIT ? few.length : Number(set.size())) };
    });
  });

  constructor(
    readonly problem: Problem,
    readonly gen: EvalNode,
    readonly hierarchy: Hierarchy,
    readonly budget: Budget,
    /** Given where the winners are found in another way, as by a derivation. */
    private readonly given?: EvalNode[],
  ) {
    this.ends = given ?? survivors(gen, hierarchy.strata, budget);
    this.rows = gen.set.rows?.();
  }

  /** The first few distinct winning outputs. */
  winners(limit: number): Form[] {
    return blaming('the list of winners', () =>
      take(mergeForms(this.ends.map(({ set }) => set.outputs())), limit),
    );
  }

  isInfinite(): boolean {
    return this.ends.some(({ set }) => set.isInfinite());
  }

  /** A winner's part of the total orders, where they disagree. One that ties outputs is divided among them. */
  share(form: Form): { share?: number } {
    const has = (few: string[], at: number): boolean =>
      few.includes(form.text) ||
      (few.length === DEFAULT_LIMIT &&
        !this.ends[at].withOutput({ ...form, place: undefined }).set.isEmpty());
    const parts = this.shares()?.map(({ few, each }, at) => (has(few, at) ? each : 0));
    return parts ? { share: sum(parts) } : {};
  }

  /** Undefined if Gen cannot make this output. For a partial form, it is the best candidate that it fits, whole. */
  entry(form: Form): Entry | undefined {
    return remember(this.entries, form, () => this.findEntry(form));
  }

  private findEntry(form: Form): Entry | undefined {
    const { shown, wins } = this.bestWith(form);
    if (!shown || !isPartial(form)) return shown && { form, candidate: shown.sample(), wins };
    const whole = shown.firstOutput();
    return { form: whole, candidate: shown.withOutput(whole).sample(), wins };
  }

  /** The first few distinct trees that tie as the best with this output, starting with that of its entry. */
  trees(form: Form, limit: number): TiedTree[] {
    const { best, shown } = this.bestWith(form);
    const trees = blaming('the list of tied trees', () => [
      ...(shown?.set.trees?.(1) ?? []),
      ...best.flatMap(({ set }) => set.trees?.(limit) ?? []),
    ]);
    return [...new Map(trees.map((one) => [`${one.tree} ${one.unfilled.join()}`, one])).values()].slice(
      0,
      limit,
    );
  }

  verdict(limit = DEFAULT_LIMIT): Verdict {
    const { input } = this.problem;
    const attested = distinctTexts(this.problem.attested);
    const found = this.winners(Math.max(limit, attested.length) + 1).map(({ text }) => text);
    return {
      input,
      winners: found.slice(0, limit),
      more: found.length > limit,
      infinite: found.length > limit && this.isInfinite(),
      attested,
      met: attested.length > 0 ? this.isAsAttested(found) : null,
      ...this.reason(),
    };
  }

  result(limit = DEFAULT_LIMIT): Result {
    const found = this.winners(limit + 1);
    return {
      input: this.problem.input,
      winners: found.slice(0, limit).flatMap((form) => {
        const entry = this.entry(form);
        return entry ? [{ ...this.rowOf(entry, limit), ...this.share(form) }] : [];
      }),
      more: found.length > limit,
      infinite: found.length > limit && this.isInfinite(),
      candidates: (this.rows ?? this.problem.tries).map((form) => this.tryRow(form, limit)),
      ...this.reason(),
    };
  }

  /** @param found the first winners, more of them than are attested unless they are all */
  private isAsAttested(found: readonly string[]): boolean {
    const { attested } = this.problem;
    if (!attested.some(isPartial)) return sameTexts(found, distinctTexts(attested));
    return blaming('the comparison with the attested forms', () =>
      giveJust(
        this.ends.map(({ set }) => set),
        attested,
      ),
    );
  }

  /** The best candidates with this output, and the part of them that its row shows. */
  private bestWith(form: Form): { best: EvalNode[]; shown?: EvalNode; wins: boolean } {
    this.budget.spend(1 + form.symbols.length + this.hierarchy.constraints.length);
    const winning = this.ends.map((end) => end.withOutput(form)).filter(({ set }) => !set.isEmpty());
    const wins = winning.length > 0;
    const row = this.rows && this.gen.withOutput(form);
    if (row?.set.rows?.().length === 1) return { best: [row], shown: row, wins };
    const best = wins ? winning : this.bestOf(this.gen.withOutput(form));
    const shown = best
      .map((node) => node.bestBy(this.hierarchy.tieBreakers))
      .sort(
        (a, b) =>
          compareLists(a.sample().counts, b.sample().counts) ||
          (isPartial(form) ? compareForms(a.firstOutput(), b.firstOutput()) : 0),
      )
      .at(0);
    return { best, shown, wins };
  }

  protected bestOf(node: EvalNode): EvalNode[] {
    const { strata } = this.hierarchy;
    const isTotal = strata.every(({ length }) => length === 1);
    return isTotal && !node.set.isEmpty()
      ? [node.bestBy(strata.flat())]
      : survivors(node, strata, this.budget);
  }

  private tryRow(form: Form, limit: number): Row | ImpossibleRow {
    const entry = this.entry(form);
    return entry ? this.rowOf(entry, limit) : { output: form.text, reason: this.problem.whyNot(form) };
  }

  protected rowOf({ form, candidate }: Entry, limit: number): Row {
    const row = rowOf(candidate, this.hierarchy);
    if (!this.gen.set.trees) return row;
    const trees = this.trees(form, limit + 1).map(({ tree, unfilled }) => ({ tree, unfilled }));
    return { ...row, trees: trees.slice(0, limit), moreTrees: trees.length > limit };
  }

  private reason(): { reason?: string } {
    return this.ends.length === 0 ? { reason: this.problem.whyNot() } : {};
  }
}

export function rowOf(
  { output, counts, tree }: Candidate,
  { constraints }: Pick<Hierarchy, 'constraints'>,
): Row {
  const violations = Object.fromEntries(constraints.map(({ name }, index) => [name, counts[index]]));
  return { output, violations, ...(tree !== undefined && { tree }) };
}
