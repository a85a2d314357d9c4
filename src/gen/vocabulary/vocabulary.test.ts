import { describe, expect, test } from 'vitest';
import { ask, refusal } from '../../engine/testing/ask';
import { examples } from '../../examples';

const example = (id) => examples.find((one) => one.id === id).text;
const GEORGIAN = example('georgian');
const winners = (source, input = 0) => ask('verdict', source, { input }).winners;
const gen = (...items) => `gen vocabulary\n${items.map((item) => `  item ${item}\n`).join('')}`;
const messages = (text) =>
  ask('describe', text, {}).diagnostics.map(({ severity, message }) => `${severity}: ${message}`);

describe('the notes of the gallery', () => {
  test('the ranking that Georgian offers gives g-xedav-s-t', () => {
    const rank = /^ +rank (.*)$/m.exec(GEORGIAN)[1];
    expect(winners({ text: GEORGIAN, rank })).toEqual(['g-xedav-s-t']);
  });

  test.each([
    ['amharic', 'TenseRight >> PersonLeft', 'PersonLeft >> TenseRight', 8, ['ä-säbbär']],
    ['amharic', 'rank OnePrefix, ', 'rank ', 3, ['i-të-säbr', 'të-i-säbr', 'të-säbr-i']],
    ['nahuatl', ', Affixed >> *Item', ' >> *Item >> Affixed', 0, ['cal']],
    ['ci-si', /\*XX, (.*Fill) >>/, '$1 >> *XX >>', 0, ['si-si-lava']],
    ['ci-si', /Subject, (.*Fill) >>/, '$1 >> Subject >>', 0, ['si-lava']],
    ['georgian', /\*Affix >> /, '', 8, ['gv-xedav', 'gv-xedav-t']],
  ])('%s, with %s as %s', (id, from, to, input, expected) => {
    const rank = /^rank .*$/m.exec(example(id))[0].replace(from, to).slice('rank '.length);
    expect(winners({ text: example(id), rank }, input)).toEqual(expected);
  });

  test('with nothing against it the absolutive repeats without end', () => {
    const source = { text: example('nahuatl'), rank: 'Parse(ind), Parse(per), Affixed' };
    expect(ask('verdict', source, { input: 0 })).toMatchObject({
      infinite: true,
      winners: expect.arrayContaining(['cal-li-li']),
    });
  });
});

describe('words', () => {
  test('one that can be made in several ways is named and counted once', () => {
    const text = `${gen('a [+x]', 'a [+y]', 'aa []')}constraint Two = match Segment{1,2}\ninput [+x +y]`;
    expect(winners(text)).toEqual(['a', 'aa', 'aaa', 'aaaa']);
    expect(ask('winnowing', text, { input: 0 }).steps.map(({ size }) => size)).toEqual(['infinite', '4']);
  });

  test('a form in a pattern is every item that has it', () => {
    const text = `${gen('si- [+x]', 'si- [+y]')}class Si = "si-"\nconstraint X = parse x\nconstraint Y = parse y\nconstraint B = block Si`;
    expect(ask('result', text, { input: '[+x] [+y]' }).winners).toEqual([
      { output: 'si-si-', violations: { X: 0, Y: 0, B: 1 } },
    ]);
  });

  test('try rows get their hyphens back, or the reason that Gen cannot make them', () => {
    const tries = ['gxedavt', 'g-xedavs', 'v-xedav', 'mxedav', 'xedavg', 'xedavi', '""'];
    const text = GEORGIAN.replace(/( {2}try .*\n)+/, tries.map((form) => `  try ${form}\n`).join(''));
    expect(
      ask('result', text, { input: 0 }).candidates.map(({ output, reason }) => [output, reason]),
    ).toEqual([
      ['g-xedav-t', undefined],
      ['g-xedav-s', undefined],
      ['v-xedav', 'The item “v-” is [agr nom +1 −3], and no structure of this input has all of that.'],
      ['m-xedav', expect.stringContaining('“m-”')],
      ['xedavg', 'Its items are out of order: prefixes come first, then stems, then suffixes.'],
      ['xedavi', 'It cannot be cut into items of the vocabulary.'],
      ['', undefined],
    ]);
  });

  test('a form with two readings is two try rows, and no attested form', () => {
    const text = `${gen('a- []', 'b []', '-b []')}input [] `;
    expect(ask('result', `${text}\n  try ab`, { input: 0 }).candidates.map(({ output }) => output)).toEqual([
      'a--b',
      'a-b',
    ]);
    expect(messages(`${text} -> ab`)).toEqual([expect.stringContaining('Write it with its hyphens')]);
  });

  test('an input keeps its order of attributes, however it is spaced', () => {
    expect(ask('verdict', gen('a []'), { input: '[ z = 1,  −b ][+a]' }).input).toBe('[z=1 -b] [+a]');
  });
});

describe('constraints', () => {
  const rivals = `${gen('a [+x]', 'b [-x]')}constraint One = block Segment\nconstraint P = parse x`;
  test.each([
    ['', ['a']],
    [' right-to-left', ['b']],
    [' at most 5', ['b']],
  ])('parse x%s chooses %j', (clause, expected) => {
    expect(winners(rivals + clause, '[+x] [-x] [-x]')).toEqual(expected);
  });

  test('variables range over the values of items', () => {
    const text = `${gen('a [+x]', 'b [-x]')}constraint Two = match Segment{2}\nconstraint OCP = ban [αx] [αx]`;
    expect(winners(text, '[+x] [-x]')).toEqual(['ab', 'ba']);
  });

  test('alignment counts items', () => {
    const text = `${gen('a [+x]', 'b [-x]')}inputs [±x] [-x]\nconstraint P = parse x\nconstraint L = align b left counting Segment\nconstraint F = ban Segment`;
    expect(winners(text, '[+x] [-x]')).toEqual(['ba']);
    expect(ask('parse', text, { output: 'ba' }).inputs).toEqual(['[+x] [-x]']);
  });

  test('a weigh that cannot match a candidate shows it', () => {
    const { diagnostics } = refusal('verdict', `${gen('a []', 'b []')}constraint W = weigh (a !)*`, {
      input: '[]',
    });
    expect(diagnostics[0].message).toContain('“b”');
  });

  test.each([
    ['L >> P', 1],
    ['L, P', 1],
    ['B >> L >> P', 1],
    ['P >> B >> L', 0],
    ['L', 0],
  ])('under %s, place has %i warning', (rank, count) => {
    const text = `${gen('a [+x]', 'b []')}constraint L = place a left of b\nconstraint P = parse x\nconstraint B = block b\nrank ${rank}`;
    expect(messages(text)).toEqual(
      Array(count).fill(expect.stringMatching(/^warning: “L” can outrank P, so it may keep an item out/)),
    );
  });
});

describe('parsing', () => {
  test('follows the paper on m-xedav', () => {
    const { possible, cuts, suspects, inputs } = ask('parseSteps', GEORGIAN, { output: 'mxedav' });
    expect([possible, suspects, inputs.length]).toEqual([42, 2, 2]);
    expect(cuts[0].steps.map(({ kind, item, left }) => `${kind} ${item.form} ${left}`)).toEqual([
      'present m- 12',
      'present xedav 12',
      'absent -t 4',
      'absent -s 2',
    ]);
  });

  test('infers from a more specific item that was not chosen', () => {
    const { cuts } = ask('parseSteps', GEORGIAN, { output: 'm-xedav-s' });
    expect(cuts[0].steps).toContainEqual(
      expect.objectContaining({ kind: 'outdone', instead: 'm-', criterion: 'Parse(cas,pl)' }),
    );
  });

  test('draws no inference from a constraint whose cap hides the gain', () => {
    const text = `${gen('a [+x]')}inputs [+x] [-x]?\nconstraint P = parse x at most 1\nconstraint F = ban Segment`;
    expect(ask('parse', text, { output: '""' }).inputs).toEqual(['[+x] [-x]']);
  });

  test('tests every input when a word has too many cuts', () => {
    const text = `${gen('a [+x]', 'a [+y]')}inputs [±x ±y]\nconstraint Nine = match Segment{9}`;
    expect(ask('parseSteps', text, { output: 'a'.repeat(9) })).toMatchObject({
      cutCount: null,
      suspects: 4,
      inputs: { length: 3 },
    });
  });

  test.each(['', 'inputs [+x]*'])('says that it needs finitely many inputs, given “%s”', (line) => {
    expect(refusal('parse', gen('a [+x]') + line, { output: 'a' }).message).toContain('“inputs” line');
  });
});

test.each([
  ['  item b', 'error: An item is a form and then one feature structure'],
  ['  item b [+x', 'error: An item is a form and then one feature structure'],
  ['  item - []', 'error: An item needs a form'],
  ['  item -b- []', 'error: “-b-” has a hyphen at both ends'],
  ['  item b- [status=stem]', 'makes “b-” a prefix'],
  ['  item b [pl]', 'error: “pl” is not a feature'],
  ['  item b [+x -x]', 'error: This structure already gives “x” a value'],
  ['  item b [±x]', 'which only the “inputs” line can do'],
  ['  item b [αx]', 'error: “αx” has a variable'],
  ['  itme b []', 'Did you mean “item”?'],
  ['input pata', 'error: An input here is a list of feature structures'],
  ['input [+x', 'error: An input here is a list of feature structures'],
  ['inputs a', 'error: The possible inputs are feature structures'],
  ['inputs ~[+x]', 'error: The possible inputs are feature structures'],
  ['inputs [+x] except', 'error: The possible inputs are feature structures'],
  [
    `inputs [${[...'abcdefghijklmnop'].map((name) => `±${name}`).join(' ')}]`,
    'more than 50,000 different structures',
  ],
  ['constraint C = blok a', 'Did you mean “block”?'],
  ['constraint C = block [-x]', 'warning: No item has all the features of “[-x]”'],
  ['constraint C = parse', 'error: Name the attributes'],
  ['constraint C = parse [+x]', 'error: “parse” takes attributes alone'],
  [
    'constraint C = parse cass',
    'warning: No item has the attribute “cass”, so nothing can express it. Did you mean “cas”?',
  ],
  ['constraint C = place a before a', 'error: “before” is not an item'],
  ['constraint C = place a', 'There should be “left” or “right”'],
  ['  item b- []\nconstraint C = ban b', 'Did you mean “b-”?'],
  ['constraint C = ban a left-to-right', 'only “parse” can be compared in a direction'],
])('%s is reported once', (line, message) => {
  expect(messages(gen('a [+x cas=nom]') + line)).toEqual([expect.stringContaining(message)]);
});

describe('a text that stands for very much', () => {
  const many = (count, write) => Array.from({ length: count }, (_, index) => write(index));
  const thousand = gen(...many(1000, (index) => `w${index} [+a]`));
  const open = many(15, (index) => `±x${index}`).join(' ');

  test.each([
    ['bundles', `${thousand}constraint K = ban ${'[+a]'.repeat(6000)}`],
    ['features', `${gen('a [+a]')}inputs [${open} ${many(200, (index) => `+y${index}`).join(' ')}]`],
  ])('is refused for its %s', (_, text) => {
    expect(messages(text)).toEqual([expect.stringContaining('5,000,000 entries')]);
  });

  test('may name its items any number of times', () => {
    expect(messages(`${thousand}let Long = ${'w9 '.repeat(20_000)}`)).toEqual([]);
  });

  test('spends the budget on its exceptions', () => {
    const text = `${gen('a [+a]')}inputs [${open}] except\n${'  [+q]\n'.repeat(40_000)}`;
    expect(refusal('paradigm', { text, seconds: 1 }, {}).message).toContain('1 second of work');
  });
});
