import { SYMBOL_STATEMENTS } from '../../language/inventory';
import type { GenKind } from '../../theory/kind';

const strings: GenKind = {
  name: 'strings',
  variant: '',
  statements: [...SYMBOL_STATEMENTS, 'hidden', 'inputs'],
};

export default strings;
