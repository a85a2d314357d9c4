import { expect, test } from 'vitest';
import { applyEdits } from '../text';
import { escapeBefore } from './escapes';

test.each([
  ['input b\\wedge ', 'input bʌ'],
  ['input a\n  try a\\nasalized ', 'input a\n  try a\u0303'],
  ['input a\ngen\n  insert \\schwa ', 'input a\ngen\n  insert ə '],
  ['constraint A = ban [\\alpha ', 'constraint A = ban [α'],
  ['input \\schw ', undefined],
  ['input \\retroflex ', undefined],
  ['input \\schwa', undefined],
])('%j becomes %j', (text, expected) => {
  const edit = escapeBefore(`${text}\nrank`, text.length);
  expect(edit && applyEdits(text, [edit])).toBe(expected);
});
