import { expect, test } from 'vitest';
import { Document } from './document';
import { guessFaithfulness } from './faithfulness';
import { readOutline } from './outline';

const guess = (text) =>
  guessFaithfulness(readOutline(new Document(`let Gone = Lost\nlet Lost = V:0\nconstraint ${text}`)))[0];

test.each([
  'X = ban Segment:0',
  'X = ban Gone / _ #',
  'X = ban V in BR',
  'X = _voi -> voi\ngen score',
  'X = parse cas pl\ngen vocabulary',
  'Parse\ngen listed',
  'Max-IO',
  'Id(hi)',
  'IdHigh',
  'Ident[+voice]',
  'Linearity',
  'Max-BR',
  'X = Ident(voice) in Root',
  'Dep = Dep at most 2',
  'X = Y\nconstraint Y = Max(V)',
  'X = Max & Dep per syllable',
  'X = ban Swapped',
  'X = priority',
  'OO-Faith',
])('%s is faithfulness', (text) => expect(guess(text)).toBe(true));

test.each([
  'Max = ban V V',
  'X = ban ":"',
  'X = ban V / 0:C _',
  'X = voi _|_ cor\ngen score',
  'Onset',
  'Parse-σ',
  'Idle',
  'Parse',
  'X = NoCoda in Root',
  'X = NoCoda & Ident(voice)',
  'X = Max\nconstraint Max = ban V V',
])('%s is markedness', (text) => expect(guess(text)).toBe(false));
