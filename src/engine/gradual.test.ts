import { expect, test } from 'vitest';
import { KINDS } from '../gen';
import { createGradualEngine } from './gradual';
import { ask } from './testing/ask';

const texts = Object.values(
  import.meta.glob('../examples/*.ot', { eager: true, query: '?raw', import: 'default' }),
);

const SERIAL = 'gen\n  serial\n  vary voice\nrank *VTV >> Ident(voice)\ninput atapa';

test.each(KINDS.map(({ name }) => name))('the gradual engine fetches what it needs for %s', async (kind) => {
  const text = [...texts, SERIAL].find((one) => ask('describe', one, {}).kind === kind);
  const engine = createGradualEngine();
  for (const name of ['verdict', kind === 'derivations' ? 'typology' : 'winnowing']) {
    const value = ask(name, text, { input: 0 });
    expect(await engine.ask(name, { text }, { input: 0 })).toEqual({ ok: true, value });
  }
});
