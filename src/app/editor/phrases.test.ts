import { expect, it } from 'vitest';
import { withPhrasesGlued } from './phrases';

it.each([
  ['ban [-son +voice] / _ C? (. | #)', 'ban [-son·+voice] /·_ C? (.·|·#)'],
  ['rank A, B >> C', 'rank A, B >>·C'],
  ['  A -> <a A.0, a A.1> | b', '  A ->·<a·A.0,·a·A.1> |·b'],
  ['let Foot = "(" σ σ ")"', 'let Foot = "(" σ σ ")"'],
  ['(a very long group (with one) in it)', '(a very long group (with·one) in it)'],
  [']V ⊥ V[ ⊥ σ', ']V ⊥ V[ ⊥ σ'],
])('keeps together the phrases of %s', (line, glued) => {
  expect(withPhrasesGlued(line, 20).replaceAll('\u00a0', '·')).toBe(glued);
});
