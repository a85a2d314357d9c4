import { expect, test } from 'vitest';
import { readerOf } from '../gen/readers';
import { Workspace } from './workspace';

const MODEL = 'segments a b\nconstraint A = ban a\nconstraint B = ban b\ninput ab\n';

function kept(workspace, text) {
  const [input] = workspace.read(text).inputs;
  return { node: workspace.gen(input), result: workspace.derived('result', () => ({})) };
}

function sameAfter(text, steps = 0) {
  const workspace = new Workspace(readerOf);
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
