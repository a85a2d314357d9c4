import { expect, test } from 'vitest';
import page from '../../../docs/starting.md?raw';
import { ask } from '../../engine/testing/ask';
import { STARTERS } from '.';

test.each(STARTERS.filter(({ text }) => text))(
  '$title is sound, and each input has one winner',
  (starter) => {
    const { title, diagnostics, inputs } = ask('describe', starter.text, {});
    expect({ title, diagnostics }).toEqual({ title: starter.title, diagnostics: [] });
    expect(inputs).not.toEqual([]);
    inputs.forEach(({ attested }, input) => {
      const { winners, met } = ask('verdict', starter.text, { input });
      expect(winners).toHaveLength(1);
      if (attested.length > 0) expect(met).toBe(true);
    });
  },
);

const DATA = {
  'Final devoicing': 'bad -> bat',
  'Voicing assimilation in a suffix': 'kæt+z -> kæts',
  'Nasal place assimilation': 'in+pa -> impa\ninput in+ka -> iŋka',
  'Vowel harmony': 'kul+y -> kulu\ninput kyl+u -> kyly',
  'Epenthesis between sibilants': 'bʌs+z -> bʌsəz',
  'Deletion of codas': 'pat -> pa',
  'Feet from left to right': 'patakamana -> ˈpataˌkamana',
};
const processes = page.split('## Common processes')[1].match(/^\|.*>>.*/gm);

test.each(processes.map((row) => row.split('|').slice(1, 4)))(
  'the manual’s recipe gives%s',
  (name, gen, rank) => {
    const lines = gen.match(/`.*?`/g).map((line) => `  ${line}\n`);
    const text = `gen\n${lines.join('')}rank ${rank}\ninput ${DATA[name.trim()]}`.replaceAll('`', '');
    const { diagnostics, inputs } = ask('describe', text, {});
    expect(diagnostics).toEqual([]);
    for (const input of inputs.keys()) expect(ask('verdict', text, { input })).toMatchObject({ met: true });
  },
);
