// Mistakes in forms that are given beside the file, as in a word list.
import type { Mistake } from '../document';
import type { Span } from '../text';

export function tabInForm(span: Span): Mistake {
  return {
    span,
    message:
      'This line has several columns, with a tab between them. Keep only the column of inputs. ' +
      'If the next one is the attested output, put “->” before it.',
  };
}
