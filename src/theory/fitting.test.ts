import { expect, test } from 'vitest';
import { Document } from '../language/document';
import { builtInFeatures } from '../language/features';
import { HiddenStructure } from '../language/hidden';
import { Inventory } from '../language/inventory';
import { readOutline } from '../language/outline';
import { fits } from './fitting';

function fitsUnder(statement, singleSegments, written, whole) {
  const inventory = new Inventory(builtInFeatures);
  for (const mark of '.()ˈˌ') inventory.add(mark, 'mark');
  inventory.prosody = { feet: true, singleSegments };
  const hidden = new HiddenStructure(readOutline(new Document(statement)), inventory);
  const form = (text) => ({ text, symbols: [...text] });
  return fits({ ...form(written), open: hidden.leftOpenBy([...written]) }, form(whole));
}

test.each([
  ['', 'pakalama', true],
  ['', 'paˈkalama', true],
  ['', 'paˈka.la.ma', true],
  ['', 'pa.ˈka.la.ma', true],
  ['', 'pa(ka.la)ma', true],
  ['', 'pa(ˈkala)ma', true],
  ['', 'pa.(ˈka.la)ma', true],
  ['', 'paˈka.lama', false],
  ['', 'paka.la.ma', false],
  ['', 'paˌkalama', false],
  ['', 'pa(ka)lama', false],
  ['', 'pakala', false],
  ['hidden none', 'pa(ˈka.la)ma', true],
  ['hidden none', 'pa(ˈkala)ma', false],
  ['hidden none', 'paˈka.la.ma', false],
])('under feet and “%s”, whether %s fits pa(ˈka.la)ma is %s', (statement, written, expected) => {
  expect(fitsUnder(statement, false, written, 'pa.(ˈka.la).ma')).toBe(expected);
});

test('any dot may be left out where syllables are single segments', () => {
  for (const written of ['(ˈσσ)σσ', '(ˈσ.σ)σσ'])
    expect(fitsUnder('hidden none', true, written, '(ˈσ.σ).σ.σ')).toBe(true);
});

test('a statement adds a group to those of feet', () => {
  const fitting = (statement) => fitsUnder(statement, true, 'ˈσσσσ', '(ˈσ.σ).(ˌσ.σ)');
  expect([fitting(''), fitting('hidden ˌ')]).toEqual([false, true]);
});
