import type { Definition } from '../analysis';
import { BUILT_IN_LABELS } from '../labels';
import type { Span } from '../text';
import { highlightLineAt, type Line } from './highlight';
import * as words from './keywords';
import { standardAt } from './standard';

export interface Mention {
  definition: Definition;
  span: Span;
}

export const placesOf = ({ span, uses }: Definition): Span[] => (span ? [span, ...uses] : uses);

/** The name under the offset, or else the one that ends there. */
export function mentionAt(definitions: readonly Definition[], offset: number): Mention | undefined {
  const touching = definitions.flatMap((definition) =>
    placesOf(definition)
      .filter((span) => span.from <= offset && offset <= span.to)
      .map((span) => ({ definition, span })),
  );
  return touching.find(({ span }) => offset < span.to) ?? touching[0];
}

/** All of it is plain text. */
export interface Explanation {
  span: Span;
  heading: string;
  body: string;
  /** The definition of a standard constraint. */
  code?: string;
}

const ANYWHERE = [
  ...[words.STATEMENTS, words.GEN_KINDS, words.BODIES, words.PRIORITY, words.VOCABULARY_BODIES],
  ...[words.CLAUSES, words.CONJUNCTION, words.ANY, words.TRY, ...words.WITHIN.values()],
];

function labelMeaning(name: string): string {
  return `Is on a pair ${BUILT_IN_LABELS.get(name)?.meaning ?? 'whose input belongs to a morpheme with this label'}.`;
}

function explainKeyword({ text, from, tokens, block }: Line, offset: number): Explanation | undefined {
  const token = tokens.find((token) => from + token.from <= offset && offset < from + token.to);
  if (token?.colour !== 'keyword') return undefined;
  const [word, next] = text.slice(token.from, token.to).split(/\s+/);
  const span = { from: from + token.from, to: from + token.to };
  const phrase = [...words.AFTER_IN, ...words.DOMAINS].find((keyword) => keyword.word === next);
  if (phrase) return { span, heading: `${word} ${next}`, body: phrase.help };
  const keyword = [
    block.statement === 'theory' ? words.THEORY_NAMES : (words.GEN_LINES.get(block.variety) ?? []),
    ...ANYWHERE,
  ]
    .flat()
    .find((one) => one.word === word);
  return keyword && { span, heading: keyword.usage, body: keyword.help };
}

export function explain(
  text: string,
  offset: number,
  definitions: readonly Definition[],
): Explanation | undefined {
  const use = standardAt(text, offset);
  if (use) {
    const { description, definition } = use.standard;
    return {
      span: use.name,
      heading: `standard constraint ${use.name.text}`,
      body: description,
      code: definition,
    };
  }
  const mention = mentionAt(definitions, offset);
  if (!mention) return explainKeyword(highlightLineAt(text, offset), offset);
  const { kind, name, detail } = mention.definition;
  // A line may break after a hyphen, which would part a value from its feature, but not after a minus sign.
  const body = kind === 'segment' ? detail.replace(/(?<=[[ ])-/g, '−') : detail;
  return {
    span: mention.span,
    heading: `${kind} ${name}`,
    body: kind === 'label' ? labelMeaning(name) : body,
  };
}
