// Reading an analysis's constraints. A body is a pattern under a keyword, or the name of another constraint, standard
// or the file's own, or two names joined by `&`.
import { remember } from '../util/collections';
import type { Fix } from './analysis';
import { BODY_KEYWORDS, type ContextBody } from './bodies';
import { addClauses, readClauses, type Clauses } from './clauses';
import { Unreadable, type Document, type Word } from './document';
import { missingBody } from './mistakes/bodies';
import * as mistake from './mistakes/naming';
import { needsLine } from './mistakes/phonology';
import { danglingSeparator } from './mistakes/ranking';
import { nearest } from './mistakes/suggest';
import type { ConstraintStatement, Outline } from './outline';
import { factsOf, type Pattern } from './pattern';
import { DOT } from './prosodic-marks';
import { QUOTED, unquote } from './quotes';
import {
  checkClauses,
  CONJUNCTION_DOMAINS,
  readDraft,
  ruleOf,
  type ConjunctionBody,
  type Draft,
  type Rule,
} from './rules';
import type { Scope } from './scope';
import { looseName, STANDARD_NAMES, standardNamed } from './standard/names';
import { readStandard } from './standard/reading';
import type { Span } from './text';
import { Tokens } from './tokens';

const MOST_NAMED = 100;
const NAME = new RegExp(`${QUOTED}|\\S+`, 'g');
const NO_CLAUSES: Clauses = { holding: [], text: '' };

export class ConstraintReader {
  private readonly own: Map<string, ConstraintStatement>;
  /** Undefined for one whose mistake has been reported. */
  private readonly drafts = new Map<ConstraintStatement, Draft | undefined>();
  private readonly beingRead: ConstraintStatement[] = [];

  /** @param others bodies that the kind of Gen reads itself, to be offered in place of an unknown word */
  constructor(
    private readonly scope: Scope,
    outline: Outline,
    private readonly others: readonly string[] = [],
  ) {
    this.own = new Map(outline.constraints.map((statement) => [statement.name.text, statement]));
  }

  /** Undefined if it has a mistake, which is reported. */
  read(statement: ConstraintStatement): Rule | undefined {
    const draft = this.draftOf(statement);
    return draft && this.scope.document.recover(() => ruleOf(this.scope, draft));
  }

  private draftOf(statement: ConstraintStatement): Draft | undefined {
    return remember(this.drafts, statement, () => {
      this.beingRead.push(statement);
      const draft = this.scope.document.recover(() => this.readStatement(statement));
      this.beingRead.pop();
      return draft;
    });
  }

  private readStatement({ name, body }: ConstraintStatement): Draft | undefined {
    const { scope } = this;
    const { document } = scope;
    if (!body && scope.labels && standardNamed(name.text)) return this.standard(name);
    if (!body || body.from === body.to)
      throw new Unreadable(missingBody(name, scope.labels ? STANDARD_NAMES : []));
    const [first, second] = document.words(body, NAME, 2);
    if (BODY_KEYWORDS.includes(first.text) || !scope.labels) return readDraft(scope, body, this.others);
    if (second?.text === '&') return this.conjunction(body);
    const rest = Tokens.orNothing(document, { from: first.to, to: body.to });
    if (!rest) return readDraft(scope, body, this.others);
    if (first.text === 'priority' && !this.own.has(first.text))
      return this.withClauses({ body: { kind: 'priority' }, text: 'priority', clauses: NO_CLAUSES }, rest);
    const named = nameIn(first);
    if (!this.own.has(named.text) && !standardNamed(named.text) && !this.isSlip(named, rest))
      return readDraft(scope, body, this.others);
    const draft = this.named(named);
    return draft && this.withClauses(draft, rest);
  }

  /** Whether an unknown first word is meant as a name, and not as a pattern that lacks its keyword. */
  private isSlip({ text }: Word, rest: Tokens): boolean {
    const standsAlone = rest.done || rest.peek().kind === 'keyword';
    return (
      standsAlone &&
      (/^[\w*-]{3,}\(.+\)$/.test(text) || (text.length > 3 && nearest(text, this.knownNames()) !== undefined))
    );
  }

  private knownNames(): string[] {
    return [...this.own.keys(), ...STANDARD_NAMES];
  }

  private withClauses(draft: Draft, tokens: Tokens): Draft {
    const clauses = readClauses(this.scope, tokens);
    checkClauses(this.scope.document, draft.body, clauses);
    return { ...draft, clauses: addClauses(draft.clauses, clauses) };
  }

  /** In its own body, a constraint's name is the standard one. */
  private named(name: Word): Draft | undefined {
    const statement = this.own.get(name.text);
    const isItself = statement === this.beingRead.at(-1);
    if (!statement || (isItself && standardNamed(name.text))) return this.standard(name);
    this.scope.document.use('constraint', name.text, name);
    if (this.beingRead.includes(statement)) {
      const circle = this.beingRead.slice(this.beingRead.indexOf(statement)).map((one) => one.name.text);
      throw new Unreadable(mistake.circularConstraint(name, circle));
    }
    if (this.beingRead.length > MOST_NAMED) throw new Unreadable(mistake.tooLongAChain(name, MOST_NAMED));
    return this.draftOf(statement);
  }

  private standard(name: Word): Draft {
    const instance = standardNamed(name.text);
    if (!instance) throw new Unreadable(mistake.unknownConstraint(name, this.knownNames()));
    const loose = looseName(name.text);
    const like = [...this.own.values()].find(
      (one) => one.body && one !== this.beingRead.at(-1) && looseName(one.name.text) === loose,
    );
    if (like) throw new Unreadable(mistake.likeOwnName(name, like.name.text));
    return readStandard(this.scope, name, instance);
  }

  private conjunction(span: Span): Draft | undefined {
    const { document } = this.scope;
    const [first, sign, second] = document.words(span, NAME, 3);
    if (!second) throw new Unreadable(danglingSeparator(sign));
    const tokens = new Tokens(document, { from: second.to, to: span.to });
    if (tokens.sees('&')) throw new Unreadable(mistake.thirdMember(tokens.peek()));
    const per = this.domain(tokens);
    const names = [first, second].map(nameIn);
    const [a, b] = names.map((name) => this.member(name));
    if (!a || !b) return undefined;
    const [one, other] = names.map(
      ({ text }) => this.own.get(text)?.body ?? standardNamed(text)?.definition ?? text,
    );
    const members = one === other ? [a] : [a, b];
    const text = JSON.stringify([members.map((member) => member.text), per]);
    return this.withClauses(
      { body: { kind: 'conjunction', members, per }, text, clauses: NO_CLAUSES },
      tokens,
    );
  }

  private domain(tokens: Tokens): ConjunctionBody['per'] {
    if (!tokens.sees('per') && nearest(tokens.peek().text, ['per']))
      throw new Unreadable(mistake.misspelled(tokens.peek(), 'per'));
    if (!tokens.accept('per')) return 'segment';
    const { document, inventory } = this.scope;
    const word = tokens.next();
    const per = CONJUNCTION_DOMAINS.find((name) => name === word.text);
    if (!per) throw new Unreadable(mistake.badConjunctionDomain(word, CONJUNCTION_DOMAINS));
    if (per === 'syllable' && inventory.numberOf(DOT) === undefined)
      throw new Unreadable(needsLine(word, '“per syllable”', 'syllables', document));
    return per;
  }

  private member(name: Word): Rule | undefined {
    const draft = this.named(name);
    if (!draft) return undefined;
    const { body, clauses } = draft;
    if (body.kind !== 'ban' && body.kind !== 'require') throw new Unreadable(mistake.notConjoinable(name));
    if (clauses.domain) throw new Unreadable(mistake.conjoinedDomain(name, clauses.domain.text));
    if (canEndInEdge(body.target))
      throw new Unreadable(mistake.conjoinedEdge(name, movingEdge(this.scope.document, body)));
    return ruleOf(this.scope, draft);
  }
}

function nameIn(word: Word): Word {
  return { ...word, text: unquote(word.text) };
}

function canEndInEdge(pattern: Pattern): boolean {
  if (!factsOf(pattern).edge || pattern.kind === 'not') return false;
  if (!('parts' in pattern)) return true;
  const { kind, parts } = pattern;
  if (kind === 'either') return parts.some(canEndInEdge);
  if (kind === 'both') return parts.every(canEndInEdge);
  if (kind !== 'sequence') return canEndInEdge(parts[0]);
  const lastNeeded = parts.findLastIndex((part) => !factsOf(part).matchesEmpty);
  return parts.slice(Math.max(lastNeeded, 0)).some(canEndInEdge);
}

/** For a target that is a sequence, and ends in `#` or in a choice that holds it. */
function movingEdge(document: Document, { target, written }: ContextBody): Fix | undefined {
  const last =
    target.kind === 'sequence' &&
    written &&
    document.words(written.target, /\s*(?:#|\([^()]*#[^()]*\))$/g).at(0);
  if (!written || !last) return undefined;
  const moved = last.text.trim();
  const edits = written.gaps.map(({ to }) => ({ from: to, to, insert: ` ${moved}` }));
  const insert = edits.length > 0 ? '' : ` / _ ${moved}`;
  return {
    title: 'Move the “#” into the context',
    edits: [{ from: last.from, to: last.to, insert }, ...edits],
  };
}
