// Reads the patterns and lists that these tests write. It takes them to be sound.
import type { Side, Tree } from '../naive';
import { sideOf, union, type Inventory } from './inventory';

const SIDE = String.raw`\[[^\]]*\]|"[^"]+"|[^\s()[\]|&~*+?:{"-]+`;
const TOKEN = new RegExp(`(?:${SIDE})?:(?:${SIDE})?|${SIDE}|\\{1,2\\}|\\S`, 'g');

export function readList(text: string, inventory: Inventory): Side {
  return union((text.match(TOKEN) ?? []).map((token) => sideOf(token, inventory)));
}

export function readPattern(text: string, inventory: Inventory): Tree {
  const tokens: string[] = text.match(TOKEN) ?? [];
  const take = <T extends string>(...wanted: T[]): T | undefined => {
    const found = wanted.find((one) => one === tokens[0]);
    if (found) tokens.shift();
    return found;
  };
  const atom = (): Tree => {
    const op = take('#', '!', '0');
    if (op) return { op };
    const sides = (tokens.shift() ?? '').split(':').map((one) => (one ? sideOf(one, inventory) : undefined));
    const [input, output] = sides;
    return sides.length === 1 && input ? { op: 'bare', side: input } : { op: 'pair', input, output };
  };
  const repetition = (): Tree => {
    if (take('~')) return { op: '~', a: repetition() };
    const isGroup = take('(');
    let a = isGroup ? choice() : atom();
    if (isGroup) take(')');
    for (let op; (op = take('*', '+', '?', '{1,2}'));) a = { op, a };
    return a;
  };
  const isOver = (): boolean => tokens.length === 0 || ')|&-'.includes(tokens[0]);
  const sequence = (): Tree => {
    const a: Tree = isOver() ? { op: '0' } : repetition();
    return isOver() ? a : { op: ' ', a, b: sequence() };
  };
  const meeting = (): Tree => {
    let a = sequence();
    for (let op; (op = take('&', '-'));) a = { op, a, b: sequence() };
    return a;
  };
  const choice = (): Tree => {
    const a = meeting();
    return take('|') ? { op: '|', a, b: choice() } : a;
  };
  return choice();
}
