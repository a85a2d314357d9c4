// From a name as it is written to the standard constraint that it stands for.
import { canonicalFeature } from '../ipa/features';
import { STANDARD, type Standard } from './table';

/** A standard constraint, with what its name has in brackets put into its definition and description. */
export interface Instance extends Standard {
  argument?: string;
}

const BRACKETED = /^([^()[\]]+)(?:\((.+)\)|\[(.+)\])$/;
const PLACEHOLDER = /(?<![A-Za-z])[XF](?![A-Za-z])/g;

function split(name: string): { stem: string; argument?: string } {
  const [, stem = name, round, square] = BRACKETED.exec(name) ?? [];
  return { stem: stem.toLowerCase().replace(/[‐‑–-]/g, ''), argument: round ?? square };
}

/** Equal for names that differ only in case and hyphens outside their brackets. */
export function looseName(name: string): string {
  const { stem, argument } = split(name);
  return argument === undefined ? stem : `${stem}(${argument})`;
}

const BY_NAME = new Map(
  STANDARD.flatMap((one) => [one.name, ...one.spellings].map((name) => [looseName(name), one])),
);

export function takesArgument({ name }: Standard): boolean {
  return /\([XF]\)$/.test(name);
}

export function standardNamed(name: string): Instance | undefined {
  const { stem, argument } = split(name);
  const fixed = BY_NAME.get(looseName(name));
  if (fixed && !takesArgument(fixed)) return fixed;
  const general = BY_NAME.get(`${stem}(X)`) ?? BY_NAME.get(`${stem}(F)`);
  if (!general || argument === undefined) return undefined;
  const isFeature = general.name.endsWith('(F)');
  const isBundle = !isFeature && /^[+−–0-]\p{L}/u.test(argument);
  const written = isBundle
    ? `[${argument}]`
    : isFeature
      ? argument.replace(/^\[(.*)\]$/, '$1').replace(/^±/, '')
      : argument;
  if (!(isFeature ? /^[^\s,[\]]+$/ : /^(?:\[[^[\]]*\]|"[^"]*"|[^\s()[\]{}<>|&~*+?:/_,#!$"]+)$/).test(written))
    return undefined;
  // `Agree(voiced)` is `Agree(voice)`, which has a definition of its own.
  const special = BY_NAME.get(`${stem}(${canonicalFeature(written) ?? written.toLowerCase()})`);
  if (special) return special;
  const fill = (text: string): string => text.replace(PLACEHOLDER, () => written);
  return {
    ...general,
    definition: fill(general.definition),
    description: fill(general.description),
    violatedWith: general.violatedWith && fill(general.violatedWith),
    argument: written,
  };
}

/** The names to offer in place of one that is unknown. */
export const STANDARD_NAMES: readonly string[] = STANDARD.filter((one) => !takesArgument(one)).map(
  ({ name }) => name,
);
