// The standard constraints as they are offered to one analysis.
import type { ConstraintStatement, Outline } from '../outline';
import { prosodicMarks } from '../prosodic-marks';
import type { Scope } from '../scope';
import { looseName, standardNamed, takesArgument, type Instance } from './names';
import { STANDARD, type Standard } from './table';

export interface Offer {
  group: string;
  name: string;
  description: string;
  /** Its definition. Absent if it cannot be added as things are. */
  body?: string;
  /** Why not: what the analysis lacks, with code between backticks. */
  lack?: string;
  /** The line under `gen` that supplies what it lacks. */
  genLine?: string;
  /** Why not: the name under which the analysis has it already. */
  present?: string;
}

export interface Setting {
  outline: Outline;
  scope: Scope;
  /** The pairs that Gen makes. */
  changes: readonly (readonly [from: number, to: number])[];
  reduplicates: boolean;
}

export function standardOffers(setting: Setting): Offer[] {
  const fitting = STANDARD.filter(({ group }) => setting.reduplicates || group !== 'Base and reduplicant');
  return fitting.flatMap((one) =>
    namesOf(one, setting).map((name): Offer => {
      const standard = standardNamed(name) ?? one;
      return { group: one.group, name, description: standard.description, ...fit(name, standard, setting) };
    }),
  );
}

/** Beside those for base and reduplicant, `Max` is offered as `Max-IO`. An F is each feature that Gen changes. */
function namesOf(standard: Standard, setting: Setting): string[] {
  const isPaired = setting.reduplicates && /^(Max|Dep|Ident)(\(|$)/.test(standard.name);
  const name = isPaired ? standard.spellings[0] : standard.name;
  const features = name.endsWith('(F)') ? changingFeatures(setting, name.startsWith('Harmony')) : [];
  return features.length > 0 ? features.map((feature) => `${name.slice(0, -3)}(${feature})`) : [name];
}

function changingFeatures({ scope, changes }: Setting, inVowels: boolean): string[] {
  const { features, names, segments } = scope.inventory;
  const among = (inVowels && scope.having('syl', '+')) || segments;
  const pairs = changes.filter((pair) => pair[0] !== pair[1] && pair.every((symbol) => among.has(symbol)));
  return features.names.filter((feature) =>
    pairs.some((pair) =>
      ['+-', '-+'].includes(pair.map((symbol) => features.value(names[symbol], feature)).join('')),
    ),
  );
}

function fit(name: string, standard: Instance, { outline, scope }: Setting): Partial<Offer> {
  const { needs, definition } = standard;
  if (takesArgument({ ...standard, name })) return { lack: name.endsWith('(X)') ? FOR_X : FOR_F };
  const twin =
    outline.constraints.find((own) => looseName(own.name.text) === looseName(name)) ??
    outline.constraints.find((own) => definitionOf(own, outline) === definition);
  if (twin) return { present: twin.name.text };
  if (!needs || scope.labels?.meets(needs)) return { body: definition };
  const lack = `It needs \`${needs}\` under \`gen\``;
  return placesOwnMarks(scope)
    ? { lack: `${lack}, in place of the marks that this analysis sets by hand.` }
    : { lack: `${lack}.`, genLine: needs };
}

const FOR_X = 'Type it into the ranking with a symbol, class or label in place of `X`.';
const FOR_F = 'Gen changes no feature that could stand for `F`. Add a line such as `vary high` under `gen`.';

function definitionOf({ name, body }: ConstraintStatement, { document }: Outline): string {
  const written = body ? document.slice(body).replace(/\s+/g, ' ') : name.text;
  return standardNamed(written)?.definition ?? written;
}

function placesOwnMarks({ inventory, labels }: Scope): boolean {
  const placed = prosodicMarks(labels?.keywords ?? new Set());
  return prosodicMarks(new Set(['feet'])).some(
    (mark) => !placed.includes(mark) && inventory.numberOf(mark) !== undefined,
  );
}
