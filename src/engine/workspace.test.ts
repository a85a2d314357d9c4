import { expect, test } from 'vitest';
import { ALL_PARTS } from './parts';
import { Workspace } from './workspace';

const MODEL = 'segments a b\nconstraint A = ban a\nconstraint B = ban b\ninput ab\n';

function kept(workspace, text) {
  const analysis = workspace.read(text);
  return {
    node: workspace.gen(analysis.inputs[0]),
    result: workspace.derived(analysis, 'result', () => ({})),
  };
}

function sameAfter(text, steps = 0) {
  const workspace = new Workspace(ALL_PARTS);
  const before = kept(workspace, MODEL);
  workspace.budget.spend(steps);
  const after = kept(workspace, text);
  return { node: before.node === after.node, result: before.result === after.result };
}

test('work is kept through a new ranking, and dropped when a constraint changes', () => {
  expect(sameAfter(`${MODEL}rank B >> A`)).toEqual({ node: true, result: true });
  expect(sameAfter(MODEL.replace('ban b', 'ban a b'))).toEqual({ node: false, result: false });
});

test('after much work the nodes are let go, but not the result that the work went into', () => {
  expect(sameAfter(MODEL, 100_000_000)).toEqual({ node: false, result: true });
});

test('nothing outlives the numbering of pairs in which it was worked out', () => {
  const workspace = new Workspace(ALL_PARTS);
  const before = kept(workspace, MODEL);
  for (const letter of 'cdefghijklmn') workspace.read(MODEL.replace('a b', `a b ${letter}`));
  const after = kept(workspace, MODEL);
  expect(after.node.set.assessors.space).toBe(workspace.read(MODEL).gen.assessors.space);
  expect(after.result).not.toBe(before.result);
});

test('a text with further letters shares no result with the plain one, or with its next reading', () => {
  const workspace = new Workspace(ALL_PARTS);
  const text = 'rank Max >> Dep\ninput ab\n';
  const wide = () => workspace.derived(workspace.withLetters(['t']), 'result', () => ({}));
  const plain = kept(workspace, text).result;
  const first = wide();
  expect(first).not.toBe(plain);
  expect(wide()).toBe(first);
  workspace.read(text.replace('Max >> Dep', 'Dep >> Max'));
  expect(wide()).not.toBe(first);
});
