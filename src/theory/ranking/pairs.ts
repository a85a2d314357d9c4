// Winner–loser pairs: the units in which conflicts and ranking arguments are counted and shown.
import { filled, remember } from '../../util/collections';
import type { Form } from '../candidates';
import type { Entrant } from '../competition';
import { fits, isPartial } from '../fitting';
import type { Datum } from './datum';
import type { Demand } from './demands';
import type { Erc } from './erc';
import type { Pair, Preference } from './results';

export interface Contest {
  datum: Datum;
  loser: Form;
  demand: Demand;
}

/** One for each output among the rivals, with the profiles by which it is a rival. */
export function contestsOf(datum: Datum, rivals: readonly Entrant[] = datum.rivals): Contest[] {
  const byOutput = new Map<string, Entrant[]>();
  for (const rival of rivals) remember(byOutput, rival.form.text, () => []).push(rival);
  return [...byOutput.values()].map((group) => ({
    datum,
    loser: group[0].form,
    demand: datum.demand(group),
  }));
}

export function demandsOf(contests: readonly Contest[]): Demand[] {
  return contests.map(({ demand }) => demand);
}

export function pairOf({ datum, loser, demand }: Contest): Pair {
  const { problem, con } = datum.competition;
  const preferences = ({ w, l }: Erc): Preference[] => {
    const row = filled<Preference>(con.size, '');
    for (const index of w) row[index] = 'W';
    for (const index of l) row[index] = 'L';
    return row;
  };
  const winner = datum.wanted.find((form) => !fits(form, loser)) ?? datum.wanted[0];
  return {
    input: problem.input,
    heading: problem.heading,
    place: datum.place,
    winner: winner.text,
    loser: loser.text,
    ...(isPartial(winner) && { parses: datum.parsesOf(winner).map(({ text }) => text) }),
    rows: demand.flatMap((way, alignment) =>
      way.map((erc) => ({ alignment, preferences: preferences(erc) })),
    ),
  };
}
