export const SYLLABLES = `ot 1
title "Syllables"

class C = p t k ʔ
class V = a i ə
marks ( )

gen
  delete Segment
  insert ʔ ə
  shape ("(" C? V C? ")")*

// A syllable begins with a consonant.
constraint Onset  = ban "(" V
constraint NoCoda = ban C ")"
constraint Max    = ban Segment:0
constraint Dep    = ban 0:Segment

rank Onset >> Max >> Dep >> NoCoda

input apka -> (ʔap)(ka)
  try (ap)(ka)
input pait -> (pa)(ʔit)
input pki -> (ki)
input at
`;

/** Each constraint is small, but a candidate that obeys them all has the product of their lengths. */
export const RUNAWAY = `title "Runaway"
segments a b
gen
  insert a b
${[7, 11, 13, 17, 19, 23].map((n) => `constraint By${n} = match (Segment{${n}})*`).join('\n')}
${Array.from({ length: 40 }, (_, n) => `input ${'ab'.repeat(n + 1)}`).join('\n')}
`;

const LETTERS = [...'abcdefghijklmnopqrst'];

/** One search that takes all of its time: each letter may be kept or deleted, and nothing is ranked. */
export const ENDLESS = `segments ${LETTERS.join(' ')}
gen
  delete Segment
${LETTERS.map((x) => `constraint No-${x} = ban ${x}\nconstraint Max-${x} = ban ${x}:0`).join('\n')}
rank ${LETTERS.map((x) => `No-${x}, Max-${x}`).join(', ')}
input ${LETTERS.join('')}
`;

/** Right recursion over a long word, whose chart has an item for every stretch. */
export const LONG_CHART = `segments a
gen
  shape S
grammar
  S -> a S | a
constraint *a = ban a
input ${'a'.repeat(450)}`;
