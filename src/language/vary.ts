// `vary`: a segment may become any other that differs from it only in some features.
import { range } from '../util/collections';
import { Unreadable, type Document, type Word } from './document';
import { readFeature, type Features } from './features';
import type { Inventory } from './inventory';
import * as mistake from './mistakes/bodies';
import { findNode, isConsonantal } from './nodes';
import type { Line } from './statements';
import type { Span } from './text';

/** The features that a line frees: in any segment, and in a `[+cons]` one. */
export interface Freedom {
  free: string[];
  inConsonants: string[];
}

export function varyWords(document: Document, line: Line): Word[] {
  return document.words(line.rest, /[^\s,[\]]+/g);
}

/** A name that is neither a feature nor a node frees nothing. */
export function freedomOf({ features, nodes }: Inventory, names: readonly string[]): Freedom {
  const named = names.flatMap((name) => findNode(nodes, name) ?? []);
  return {
    free: [...names.flatMap((name) => features.find(name) ?? []), ...named.flatMap((node) => node.features)],
    inConsonants: named.flatMap((node) => [...node.ofConsonants, ...node.freedWithIt]),
  };
}

/** For each segment, the places in `targets` of those that it may become. */
export function variants(
  features: Features,
  { free, inConsonants }: Freedom,
  segments: readonly string[],
  targets = segments,
): number[][] {
  const sometimes = inConsonants.filter((feature) => !free.includes(feature));
  const fixed = features.names.filter((feature) => !free.includes(feature) && !sometimes.includes(feature));
  const describe = (segment: string) => {
    const [family, extra, own] = [fixed, sometimes, free].map((chosen) => features.values(segment, chosen));
    return { family, extra, own, isConsonant: isConsonantal(features, segment) };
  };
  const others = targets.map(describe);
  return (targets === segments ? others : segments.map(describe)).map((from) =>
    range(others.length).filter((place) => {
      const to = others[place];
      if (from.family !== to.family) return false;
      return from.extra === to.extra ? from.own !== to.own : from.isConsonant || to.isConsonant;
    }),
  );
}

export function readVary(document: Document, inventory: Inventory, line: Line): Operation[] {
  const { features, names, nodes } = inventory;
  const words = varyWords(document, line);
  if (words.length === 0) throw new Unreadable(mistake.nothingToVary(line.keyword));
  const known = words.flatMap((word) => {
    const node = findNode(nodes, word.text);
    if (node) document.use('node', node.name, word);
    return node?.name ?? readFeature(document, features, word, [...nodes.keys()]) ?? [];
  });
  const segments = [...inventory.segments];
  const freedom = freedomOf(inventory, known);
  document.expand(line.span, segments.length * (features.names.length + segments.length));
  const operations = variants(
    features,
    freedom,
    segments.map((segment) => names[segment]),
  ).map((places, at) => ({
    from: new Set([segments[at]]),
    to: new Set(places.map((place) => segments[place])),
  }));
  if (known.length === words.length && operations.every(({ to }) => to.size === 0)) {
    document.warn(mistake.idleVary(line.span, known, companions(inventory, freedom.free)));
  }
  return operations;
}

export interface Operation {
  /** Any of `from` may become any of `to`. Either may be NOTHING. */
  from: ReadonlySet<number>;
  to: ReadonlySet<number>;
  /** The line, if it is an `insert` or a `change`. */
  span?: Span;
}

/** The other features that change with these between the two most similar segments, if there are few. */
function companions({ features, names, segments }: Inventory, free: readonly string[]): string[] {
  const sample = [...segments].slice(0, 100).map((segment) => names[segment]);
  const differences = sample.flatMap((a) =>
    sample.map((b) => features.names.filter((name) => features.value(a, name) !== features.value(b, name))),
  );
  const extras = differences
    .filter((differing) => differing.some((name) => free.includes(name)))
    .map((differing) => differing.filter((name) => !free.includes(name)));
  return extras.sort((a, b) => a.length - b.length).find(({ length }) => length <= 2) ?? [];
}
