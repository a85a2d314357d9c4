import { PHONOLOGY_STATEMENTS } from '../../language/inventory';
import type { GenKind } from '../../theory/kind';

const strings: GenKind = {
  name: 'strings',
  variant: '',
  statements: [...PHONOLOGY_STATEMENTS, 'hidden', 'inputs'],
};

export default strings;
