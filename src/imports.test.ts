import { parseCircular, parseDependencyTree } from 'dpdm';
import { expect, test } from 'vitest';

test('no files import each other in a circle, even for a type or on demand', async () => {
  const tree = await parseDependencyTree('src/**/*.{ts,tsx}', { transform: false });
  expect(tree).toHaveProperty(['src/app/main.tsx']);
  expect(parseCircular(tree)).toEqual([]);
});
