import { PHONOLOGY_STATEMENTS } from '../../language/inventory';
import { genLinesOf, statementsOf } from '../../language/outline';
import type { GenKind } from '../../theory/kind';

export const SERIAL_KEYWORDS = ['serial', 'step'];

const derivations: GenKind = {
  name: 'derivations',
  variant: '',
  claims: (outline) =>
    statementsOf(outline, 'level').length > 0 ||
    genLinesOf(outline).some(({ keyword }) => SERIAL_KEYWORDS.includes(keyword.text)),
  statements: [...PHONOLOGY_STATEMENTS, 'hidden', 'inputs', 'level', 'grammar'],
};

export default derivations;
