import { DEFAULT_LIMIT } from '../../theory/evaluation';
import type { Ranked } from '../../theory/grammar';
import { basisOf } from '../../theory/ranking/basis';
import { OrderCounter } from '../../theory/typology/counting';
import { tOrderOf } from '../../theory/typology/implications';
import { languageOf, regions } from '../../theory/typology/languages';
import { choicesOf, type Choices } from '../../theory/typology/outcomes';
import {
  MAX_LANGUAGES,
  type Language,
  type Typology,
  type TypologyBatch,
  type TypologyFrame,
} from '../../theory/typology/results';
import { adviceFor, LimitError } from '../../util/budget';
import { competitionOf, conOf, fixedRankings } from '../competitions';
import { unsuitable } from '../failure';
import type { InputChoice } from '../protocol';
import { notForHarmonic, onlyRanked } from '../refusals';
import { serialChoices } from '../serial';
import type { Session } from '../session';

interface Options {
  /** By default, all the file's. */
  inputs?: InputChoice[];
  /** The most winners to list for one input. */
  limit?: number;
  /** Whether to ignore the `always` lines. */
  allOrders?: boolean;
  /** Whether the answer leaves out the languages that its progress has carried. */
  onlyTheRest?: boolean;
}

const UNDER_WEIGHTS =
  'This typology is of rankings. Under Harmonic Grammar, “winnow typology” gives that of weights.';
const MS_BETWEEN_REPORTS = 100;
const ADVICE = 'Use fewer inputs or constraints, or fix some rankings with “always” lines';

/** Every language that some total order gives. Its progress carries a `TypologyBatch`. */
export function typology(session: Session, options: Options): Typology {
  const { inputs, limit = DEFAULT_LIMIT, allOrders, onlyTheRest } = options;
  const grammar = session.grammar({ ...onlyRanked('The typology'), derived: true, harmonic: UNDER_WEIGHTS });
  if (grammar.kind === 'derived' && grammar.harmonic)
    throw unsuitable(notForHarmonic('The typology of a derivation'));
  const chosen = inputs ?? [...session.analysis.inputs.keys()];
  const con = conOf(session);
  const fixed = allOrders ? [] : basisOf(fixedRankings(session), con);
  const choices =
    grammar.kind === 'ranked'
      ? parallelChoices(session, grammar, chosen, limit)
      : serialChoices(session, grammar, chosen, fixed, limit);
  const counter = new OrderCounter(con);
  const census = { constraints: session.analysis.constraints, con, counter, orders: counter.count(fixed) };
  const frame: TypologyFrame = {
    inputs: choices.map(({ column }) => column),
    orders: String(census.orders),
    apriori: fixed.length > 0,
    undecided: choices.flatMap(({ undecided }) => undecided),
  };
  const stream = new Stream(session, frame);
  try {
    for (const region of regions(choices, fixed, con)) stream.add(languageOf(region, census));
    return {
      ...frame,
      languages: onlyTheRest ? stream.unsent() : stream.languages,
      tOrder: tOrderOf(frame.inputs, stream.languages, con.budget),
    };
  } catch (error) {
    if (error instanceof LimitError) {
      error.advice = adviceFor(error, ADVICE);
      stream.send();
    }
    throw error;
  }
}

function parallelChoices(
  session: Session,
  grammar: Ranked,
  inputs: readonly InputChoice[],
  limit: number,
): Choices[] {
  const competitions = inputs.map((choice) => competitionOf(session, grammar, choice));
  return competitions.map((competition) => {
    const { heading } = competition.problem;
    if (!competition.rows()) session.report({ message: `Finding the contenders for ${heading}` });
    return choicesOf(competition, limit);
  });
}

/** Gathers the languages, and now and then reports the new ones. */
class Stream {
  readonly languages: Language[] = [];
  private sent = 0;
  private sentAt = Date.now();
  private share = 0;

  constructor(
    private readonly session: Session,
    private readonly frame: TypologyFrame,
  ) {}

  add(language: Language): void {
    if (this.languages.length === MAX_LANGUAGES)
      throw new LimitError(`${MAX_LANGUAGES.toLocaleString('en')} languages`);
    this.languages.push(language);
    this.share += language.share;
    if (Date.now() - this.sentAt >= MS_BETWEEN_REPORTS) this.send();
  }

  unsent(): Language[] {
    return this.languages.slice(this.sent);
  }

  send(): void {
    const { languages, sent, frame, share } = this;
    const partial: TypologyBatch = { ...(sent === 0 && { frame }), languages: this.unsent() };
    this.session.report({
      message: `Languages found: ${languages.length.toLocaleString('en')}`,
      fraction: share,
      partial,
    });
    this.sent = languages.length;
    this.sentAt = Date.now();
  }
}
