// Nodes: named sets of features, which a variable binds and `vary` frees all at once.
import { builtInFeatures, readFeature, type Features } from './features';
import * as mistake from './mistakes/phonology';
import { nameTaken } from './mistakes/symbols';
import { splitDefinition, statementsOf, type Outline } from './outline';

export interface FeatureNode {
  name: string;
  features: readonly string[];
  /** Features that belong to it only in a `[+cons]` segment. */
  ofConsonants: readonly string[];
  /** What `vary` also frees in such a segment. */
  freedWithIt: readonly string[];
}

const PLACE: FeatureNode = {
  name: 'place',
  features: ['lab', 'labiodental', 'cor', 'ant', 'distr', 'dor'],
  ofConsonants: ['high', 'low', 'front', 'back'],
  freedWithIt: ['strid'],
};

export function readNodes(outline: Outline, features: Features): Map<string, FeatureNode> {
  const { document } = outline;
  const nodes = new Map<string, FeatureNode>();
  for (const statement of statementsOf(outline, 'node')) {
    const { name, body } = splitDefinition(document, statement);
    const words = body ? document.words(body, /[^\s,[\]]+/g) : [];
    if (words.length === 0 || !/^\p{L}[^\s,[\]()]*$/u.test(name.text))
      document.error(mistake.badNode(statement.span));
    else if (nodes.has(name.text)) document.error(nameTaken(name, 'is a node already'));
    else if (features.find(name.text)) document.error(nameTaken(name, 'is a feature'));
    else {
      const members = words.flatMap((word) => readFeature(document, features, word) ?? []);
      nodes.set(name.text, { name: name.text, features: members, ofConsonants: [], freedWithIt: [] });
      document.define('node', name.text, members.join(' '), name);
    }
  }
  if (features === builtInFeatures && !nodes.has(PLACE.name)) {
    nodes.set(PLACE.name, PLACE);
    document.define(
      'node',
      PLACE.name,
      `${PLACE.features.join(' ')}, and in a consonant ${PLACE.ofConsonants.join(' ')}`,
    );
  }
  return nodes;
}

/** The built-in node may be written in any case, as the built-in features may. */
export function findNode(nodes: ReadonlyMap<string, FeatureNode>, name: string): FeatureNode | undefined {
  return nodes.get(name) ?? (nodes.get(name.toLowerCase()) === PLACE ? PLACE : undefined);
}

export function isConsonantal(features: Features, segment: string): boolean {
  return features.value(segment, 'cons') === '+';
}

/** All of a segment's values under a node, as one text. */
export function valuesUnder(node: FeatureNode, features: Features, segment: string): string {
  const own = node.features.map((feature) => features.value(segment, feature));
  const isConsonant = isConsonantal(features, segment);
  return [
    ...own,
    ...node.ofConsonants.map((feature) => (isConsonant ? features.value(segment, feature) : '0')),
  ].join('');
}
