import { PHONOLOGY_STATEMENTS } from '../../language/inventory';
import type { Outline } from '../../language/outline';
import type { GenKind } from '../../theory/kind';

export function reduplicates({ gen, document }: Outline): boolean {
  return gen?.lines.some((line) => document.firstWord(line).word.text === 'reduplicate') ?? false;
}

const reduplication: GenKind = {
  name: 'reduplication',
  variant: '',
  claims: reduplicates,
  statements: [...PHONOLOGY_STATEMENTS, 'hidden', 'inputs', 'grammar'],
};

export default reduplication;
