// A structural description, and the notation of Tesar 1996 for it: X(Y,Z) for a node, and ⟨C⟩ for an unparsed segment.
import type { Derivation } from '../../grammars/derivation';
import { UNTAGGED } from '../../grammars/mcfg';
import { NOTHING } from '../../language/pattern';
import type { Violation, Picture, TiedTree } from '../../theory/candidates';
import type { PositionSpace } from './position-space';
import type { Structure } from './structure';

/** A description from left to right: its pairs, with `opening(rule)` and CLOSING around those under each node. */
export type Description = readonly number[];

const CLOSING = -1;

/** It is its own inverse, so it also gives the rule of an opening. */
function opening(rule: number): number {
  return -2 - rule;
}

/** What one rule makes of its parts. An untagged rule makes no node. */
export function under(rule: number, parts: Description): Description {
  return rule === UNTAGGED ? parts : [opening(rule), ...parts, CLOSING];
}

export function describe({ tag, parts }: Derivation): Description {
  return under(
    tag,
    parts.flatMap((part) => (typeof part === 'number' ? part : describe(part))),
  );
}

export function pairsOf(description: Description): number[] {
  return description.filter((step) => step >= 0);
}

export interface PositionLeaf {
  position: string;
  sound: string;
  /** The place in the input of the segment that fills it, from 0. */
  segment?: number;
}

export interface TreeNode {
  category: string;
  children: (TreeNode | PositionLeaf)[];
}

/** An unparsed segment is no constituent (section 7.2), so it stands apart. A partial description may have several roots. */
export interface TreePicture extends Picture, TiedTree {
  kind: 'position-tree';
  roots: TreeNode['children'];
  input: string[];
}

export function isTreePicture(tree: TiedTree): tree is TreePicture {
  return 'roots' in tree;
}

/** Some subtrees in the notation. */
interface Written {
  text: string;
  /** The stretch of the input from their first segment to their last. */
  span?: { from: number; to: number };
}

export class Notation {
  /** For each category that has only one position as a right-hand side of its own, that position, which goes unsaid. */
  private readonly implied = new Map<string, string>();

  constructor(
    private readonly structure: Structure,
    private readonly space: PositionSpace,
  ) {
    const lone = structure.categories.map((): number[] => []);
    for (const { head, parts } of structure.rules)
      if (parts.length === 1 && 'positions' in parts[0]) lone[head].push(...parts[0].positions);
    lone.forEach((positions, category) => {
      if (new Set(positions).size === 1)
        this.implied.set(structure.categories[category], structure.positions[positions[0]]);
    });
  }

  picture(description: Description): TreePicture {
    const { space, structure } = this;
    const { names } = space.inventory;
    const open: TreeNode['children'][] = [[]];
    const input: string[] = [];
    const unfilled: number[] = [];
    let pronounced = 0;
    for (const step of description) {
      const siblings = open[open.length - 1];
      if (step === CLOSING) open.pop();
      else if (step < 0) {
        const node = { category: structure.categories[structure.rules[opening(step)].head], children: [] };
        siblings.push(node);
        open.push(node.children);
      } else {
        const isFilled = space.input(step) !== NOTHING;
        if (isFilled) input.push(names[space.input(step)]);
        const position = space.position(step)?.name;
        if (position === undefined) continue;
        if (!isFilled) unfilled.push(pronounced);
        pronounced++;
        siblings.push({
          position,
          sound: names[space.output(step)],
          ...(isFilled && { segment: input.length - 1 }),
        });
      }
    }
    return { kind: 'position-tree', tree: this.write(open[0], input), unfilled, roots: open[0], input };
  }

  /** A mark for each use of the rules that were written with these tags, earned by the pieces under it. */
  uses(description: Description, tags: readonly number[]): Violation[] {
    const locations = this.space.locations(pairsOf(description));
    const marks: Violation[] = [];
    const open: { rule: number; from: number }[] = [];
    let piece = 0;
    for (const step of description) {
      if (step >= 0) piece++;
      else if (step !== CLOSING) open.push({ rule: opening(step), from: piece });
      const closed = step === CLOSING ? open.pop() : undefined;
      if (!closed || !tags.includes(this.structure.tags[closed.rule])) continue;
      const pieces = Array.from({ length: piece - closed.from }, (_, index) => closed.from + index);
      marks.push({ location: locations[piece - 1] ?? 0, pieces });
    }
    return marks;
  }

  /** Unparsed segments follow the largest subtree whose last segment they follow, or else come first of all. */
  private write(roots: TreeNode['children'], input: readonly string[]): string {
    const unparsed = (from: number, to: number): string =>
      input
        .slice(from, to)
        .map((sound) => `⟨${sound}⟩`)
        .join('');
    const writeAll = (nodes: TreeNode['children'], implied?: string): Written => {
      const texts: string[] = [];
      let span: Written['span'];
      let lastFilled = 0;
      for (const node of nodes) {
        const written = writeOne(node, implied);
        if (written.span) {
          if (span) texts[lastFilled] += unparsed(span.to, written.span.from);
          span = { from: (span ?? written.span).from, to: written.span.to };
          lastFilled = texts.length;
        }
        texts.push(written.text);
      }
      return { text: texts.join(','), span };
    };
    const writeOne = (node: TreeNode | PositionLeaf, implied?: string): Written => {
      if ('category' in node) {
        const { category, children } = node;
        const { text, span } = writeAll(
          children,
          children.length === 1 ? this.implied.get(category) : undefined,
        );
        return { text: `${category}(${text})`, span };
      }
      const { position, sound, segment } = node;
      const text = position === implied ? sound : `${position}(${sound})`;
      return { text, span: segment === undefined ? undefined : { from: segment, to: segment + 1 } };
    };
    const { text, span = { from: input.length, to: input.length } } = writeAll(roots);
    return unparsed(0, span.from) + text + unparsed(span.to, input.length);
  }
}
