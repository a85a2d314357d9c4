import { describe, expect, it } from 'vitest';
import { isTerminal } from '../grammars/mcfg';
import { Document } from './document';
import { readGrammar, readRuleName } from './grammar';
import { readInventory } from './inventory';
import { readOutline } from './outline';
import { Scope } from './scope';

function read(...lines: string[]) {
  const text = `segments a b p\nclass V = a\nlet Two = a a\ngrammar\n${lines.map((line) => `  ${line}\n`).join('')}`;
  const document = new Document(`${text}title S → "a"  S at most 1`);
  const outline = readOutline(document);
  const scope = new Scope(outline, readInventory(outline));
  const grammar = readGrammar(outline, scope);
  const rules = grammar?.rules.map(({ head, children, components }) => {
    const strings = components.map((elements) =>
      elements
        .map((e) =>
          isTerminal(e)
            ? e.labels.map((label) => scope.inventory.names[label]).join('/')
            : `${grammar.categories[children[e.child]].name}${e.child}.${e.component}`,
        )
        .join(' '),
    );
    return `${grammar.categories[head].name}: ${strings.join(', ')}`;
  });
  const said = document.diagnostics.map(({ severity, line, message }) => `${severity} ${line}: ${message}`);
  return { grammar, rules, said, document, after: { from: text.length + 6, to: document.text.length } };
}

describe('a grammar', () => {
  it('has tuples, primes, empty strings and lines that go on', () => {
    const { rules, said } = read('S→P.0 S P.1 S', '  | 0', "P -> <V, 0> | <P.0 P’.1, P'.0 P.1>");
    expect(said).toEqual([]);
    expect(rules).toEqual(['S: P0.0 S1.0 P0.1 S2.0', 'S: ', 'P: a, ', 'P: P0.0 P1.1, P1.0 P0.1']);
  });

  it('repeats a rule for the variables that it uses', () => {
    const { rules, grammar } = read('S -> $x $y $x | Segment for $x in a b, $y in p');
    expect(rules).toEqual(['S: a p a', 'S: b p b', 'S: a/b/p']);
    expect(grammar?.rules.map(({ tag }) => tag)).toEqual([0, 0, 1]);
  });

  it('makes no rule, and at once, where one of many variables has no value', () => {
    const variables = Array.from({ length: 40 }, (_, index) => `$v${index}`);
    const loops = variables.map((variable) => `for ${variable} in Segment`).join(' ');
    expect(read(`S -> a | ${variables.join(' ')} $z ${loops} for $z in [+nas]`).rules).toEqual(['S: a']);
  });

  it('may have thousands of variables in a rule', () => {
    const variables = Array.from({ length: 7000 }, (_, index) => `$v${index}`);
    const { rules } = read('S ->', ...variables, ...variables.map((variable) => `for ${variable} in a`));
    expect(rules).toEqual([`S:${' a'.repeat(7000)}`]);
  });

  it('keeps one value of a feature variable throughout a rule', () => {
    expect(read('S -> [αvoice -syl] [-αvoice -syl]').rules).toEqual(['S: p b', 'S: b p']);
  });

  it('lets a prime be part of a name', () => {
    expect(read("N'' -> N' N", "N' -> a", 'N -> b').rules?.[0]).toBe("N'': N'0.0 N1.0");
  });

  it('finds a rule by any spelling', () => {
    const { grammar, document, after } = read('S -> 0 | a S');
    const found = grammar && readRuleName(document, grammar, after);
    expect([found?.tags, found?.rest.peek().text]).toEqual([[1], 'at']);
  });

  it.each([
    [['S -> A.0 A.0', 'A -> <a, a>'], 'error 5: “A.0” is used twice'],
    [['S -> A.0', 'A -> <a, a>'], 'error 5: This rule leaves out “A.1”'],
    [['S -> A', 'A -> <a, a>'], 'error 5: “A” yields 2 strings, so say where each goes: A.0 and A.1.'],
    [['S -> A.1 A.2', 'A -> <a, a>'], 'error 5: There is no “A.2”'],
    [['S -> a', 'S -> <a, a>'], 'error 6: “S” yields 2 strings here, but one string on line 5.'],
    [['S -> a S'], 'error 5: “S” yields nothing'],
    [['S -> a | A', 'A -> A b'], 'warning 6: “A” yields nothing'],
    [['S -> <a, a>'], 'error 5: “S” yields 2 strings, and a candidate is one.'],
    [['S -> B.0'], 'error 5: The grammar has no category “B”.'],
    [['S -> $x'], 'error 5: “$x” has no values.'],
    [['S -> $x for x in V'], 'error 5: Give each variable its values once'],
    [['S -> a*'], 'error 5: “*” does not fit here in a rule.'],
    [['S -> a:b'], 'read on the output'],
    [['S -> Two'], 'error 5: “Two” is a pattern'],
    [['S -> a |'], 'error 5: Something is missing here. Write 0'],
    [['S -> <a, b'], 'error 5: This tuple is never closed.'],
    [['S = a'], 'error 5: A rule is one category, an arrow'],
    [['S.0 -> a'], 'error 5: “S.0” cannot name a category.'],
    [['V -> a'], 'warning 5: “V” is also a class'],
    [[], 'error 4: This grammar has no rules.'],
    [
      [
        `S -> ${[...'abcdefghij'].map((v) => `$${v}`).join(' ')} ${[...'abcdefghij'].map((v) => `for $${v} in any`).join(' ')}`,
      ],
      'more than 20,000 rules',
    ],
  ])('says what is wrong with %j', (lines, message) => {
    expect(read(...lines).said).toEqual([expect.stringContaining(message)]);
  });
});
