import { PHONOLOGY_STATEMENTS } from '../../language/inventory';
import { statementsOf } from '../../language/outline';
import type { GenKind } from '../../theory/kind';
import { reduplicates } from '../reduplication/kind';

const grammar: GenKind = {
  name: 'grammar',
  variant: '',
  claims: (outline) => statementsOf(outline, 'grammar').length > 0 && !reduplicates(outline),
  statements: [...PHONOLOGY_STATEMENTS, 'hidden', 'inputs', 'grammar'],
};

export default grammar;
