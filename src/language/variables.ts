// The uses of α, β and γ within one constraint or shape, where each has one value.
import type { Document } from './document';
import * as mistake from './mistakes/phonology';
import type { Span } from './text';

export interface Binding {
  letter: string;
  /** Absent where it stands for a feature's value. */
  node?: string;
  span: Span;
  /** The named pattern that brings it in. */
  through?: string;
}

export function checkVariables(document: Document, bindings: readonly Binding[]): void {
  for (const letter of new Set(bindings.map((binding) => binding.letter))) {
    const uses = bindings.filter((binding) => binding.letter === letter);
    const unlike = uses.find(({ node }) => node !== uses[0].node);
    if (unlike) document.error(mistake.variableOfTwoKinds(unlike.span, letter, uses[0].node, unlike.node));
    const [first, ...others] = uses.filter(({ through }) => through !== undefined);
    const shared = others.find(({ through }) => through !== first.through);
    if (!unlike && shared)
      document.warn(mistake.sharedVariable(shared.span, letter, [first.through ?? '', shared.through ?? '']));
  }
}
