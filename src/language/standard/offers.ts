// The standard constraints as they are offered to one analysis.
import type { ConstraintStatement, Outline } from '../outline';
import { prosodicMarks } from '../prosodic-marks';
import type { Scope } from '../scope';
import { writeSymbol } from '../tokens';
import { looseName, standardNamed, type Instance } from './names';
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
  /** Set if all that it lacks is a candidate to violate it, which a later input may bring. */
  isIdle?: true;
  /** Set if it is not a standard one, so that its definition goes into the text. */
  isWrittenOut?: true;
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

export const NOT_STRINGS =
  'The ready-made constraints are for candidates that are strings of segments. ' +
  'For this kind of Gen, Help shows how to write your own.';

export function standardOffers(setting: Setting): Offer[] {
  const offers = namedOffers(
    setting.reduplicates,
    (name) => changingFeatures(setting, name),
    (name, standard) => fit(name, standard, setting),
  );
  const place = offers.findIndex(({ name }) => name === 'OCP(X)');
  return offers.toSpliced(place, 0, plainOcp(setting));
}

/** @param featuresFor those that may stand for the F of a name */
export function namedOffers(
  reduplicates: boolean,
  featuresFor: (name: string) => string[],
  fitted: (name: string, standard: Instance) => Partial<Offer>,
): Offer[] {
  const fitting = STANDARD.filter(({ group }) => reduplicates || group !== 'Base and reduplicant');
  return fitting.flatMap((one) =>
    namesOf(one, reduplicates, featuresFor).map((name): Offer => {
      const standard = /\([XF]\)$/.test(name) ? undefined : standardNamed(name);
      const fit = standard ? fitted(name, standard) : { lack: name.endsWith('(X)') ? FOR_X : FOR_F };
      return { group: one.group, name, description: (standard ?? one).description, ...fit };
    }),
  );
}

/** Beside those for base and reduplicant, `Max` is offered as `Max-IO`. An F is each feature that Gen changes. */
function namesOf(
  standard: Standard,
  reduplicates: boolean,
  featuresFor: (name: string) => string[],
): string[] {
  const isPaired = reduplicates && /^(Max|Dep|Ident)(\(|$)/.test(standard.name);
  const name = isPaired ? standard.spellings[0] : standard.name;
  if (!name.endsWith('(F)')) return [name];
  const filled = (feature: string): string => `${name.slice(0, -3)}(${feature})`;
  const features = featuresFor(name);
  // `Agree(voice)` has a row of its own.
  const names = features.map(filled).filter((one) => standardNamed(one)?.name === standard.name);
  if (features.length > 0) return names;
  return standard.violatedWith ? [filled('voice'), name] : [name];
}

/** No bundle says that two segments are the same, so this one names the consonants that the analysis has. */
function plainOcp({ outline, scope }: Setting): Offer {
  const offer = {
    group: 'Segments and sequences',
    name: 'OCP',
    description: 'No two identical consonants stand together.',
  };
  const present = presentAs(offer.name, outline);
  if (present) return { ...offer, present };
  const consonants = [...(scope.having('syl', '-') ?? [])].map((one) =>
    writeSymbol(scope.inventory.names[one]),
  );
  if (consonants.length === 0) return { ...offer, lack: 'No segment here is `[-syl]`.' };
  return { ...offer, body: `ban ${consonants.map((one) => `${one}{2}`).join(' | ')}`, isWrittenOut: true };
}

function changingFeatures({ scope, changes }: Setting, name: string): string[] {
  const { features, names, segments } = scope.inventory;
  const among = (name.startsWith('Harmony') && scope.having('syl', '+')) || segments;
  const pairs = changes.filter((pair) => pair[0] !== pair[1] && pair.every((symbol) => among.has(symbol)));
  return features.names.filter((feature) =>
    pairs.some((pair) =>
      ['+-', '-+'].includes(pair.map((symbol) => features.value(names[symbol], feature)).join('')),
    ),
  );
}

function fit(name: string, standard: Instance, { outline, scope }: Setting): Partial<Offer> {
  const { needs, definition } = standard;
  const present = presentAs(name, outline);
  if (present) return { present };
  if (!needs || scope.labels?.meets(needs)) return { body: definition };
  const lack = `It needs \`${needs}\` under \`gen\``;
  return placesOwnMarks(scope)
    ? { lack: `${lack}, in place of the marks that this analysis sets by hand.` }
    : { lack: `${lack}.`, genLine: needs };
}

/** The name under which an analysis has this constraint, by its name or by its definition. */
export function presentAs(name: string, outline: Outline): string | undefined {
  const definition = standardNamed(name)?.definition;
  const twin =
    outline.constraints.find((own) => looseName(own.name.text) === looseName(name)) ??
    outline.constraints.find((own) => definitionOf(own, outline) === definition);
  return twin?.name.text;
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
