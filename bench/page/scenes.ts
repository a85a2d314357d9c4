// What is being computed while the keys are pressed.
import { RUNAWAY } from '../../e2e/analyses';
import { examples } from '../../src/examples';
import { LARGE_SHEET, openSheet } from '../sheets';

export interface Scene {
  name: string;
  text: string;
  view?: string;
  /** Typed at the end of the text. Some keys leave it with a mistake, and the rest start the work afresh. */
  keys: string;
}

function example(id: string): string {
  const found = examples.find((one) => one.id === id);
  if (!found) throw new Error(`There is no example named ${id}.`);
  return found.text;
}

export async function scenes(): Promise<Scene[]> {
  const finnish = { text: example('finnish'), keys: '\ninput kalastelemme\n// a remark' };
  const large = { text: await openSheet(LARGE_SHEET), keys: '\nconstraint New\n// a remark' };
  return [
    { name: 'a runaway grammar', text: RUNAWAY, keys: '\ninput abba\n// a remark' },
    { name: 'the typology of Finnish stress', view: 'typology', ...finnish },
    { name: 'compiling Finnish stress', view: 'transducer', ...finnish },
    { name: '76 constraints, winnowing', view: 'winnowing', ...large },
    { name: '76 constraints, ranking arguments', view: 'ranking', ...large },
    { name: '76 constraints, typology', view: 'typology', ...large },
  ];
}
