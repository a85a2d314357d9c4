// Typology and ranking for serial derivations, from the courses that each input can take.
import { listSome } from '../language/text';
import type { Problem } from '../theory/candidates';
import { type Course, type Derived } from '../theory/derivation';
import { fitJust } from '../theory/fitting';
import { basisOf } from '../theory/ranking/basis';
import { solve } from '../theory/ranking/demands';
import {
  dominates,
  isConsistent,
  isMet,
  levelsOf,
  type Con,
  type Erc,
  type Strata,
} from '../theory/ranking/erc';
import type { Learned } from '../theory/ranking/results';
import type { Choices } from '../theory/typology/outcomes';
import { remember } from '../util/collections';
import { conOf, fixedRankings } from './competitions';
import { unsuitable } from './failure';
import type { InputChoice } from './protocol';
import type { Session } from './session';

const INPUTS_NAMED = 3;

function requireOneRanking(grammar: Derived, subject: string): void {
  if (grammar.hasLevels)
    throw unsuitable(`${subject} does not apply to levels, since each has a ranking of its own.`);
}

export function serialChoices(
  session: Session,
  grammar: Derived,
  inputs: readonly InputChoice[],
  fixed: readonly Erc[],
  limit: number,
): Choices[] {
  requireOneRanking(grammar, 'A typology');
  return inputs.map((choice) => {
    const { problem } = session.input(choice);
    session.report({ message: `Finding the derivations of ${problem.heading}` });
    return choicesAmong(grammar.courses(problem, fixed), problem, limit, conOf(session));
  });
}

function choicesAmong(courses: readonly Course[], problem: Problem, limit: number, con: Con): Choices {
  const byOutputs = new Map<string, Course[]>();
  for (const course of courses)
    remember(byOutputs, JSON.stringify(course.outputs.map(({ text }) => text)), () => []).push(course);
  const groups = [...byOutputs.values()];
  const [attested, ...alsoAttested] = [...groups.keys()].filter(
    (at) => problem.attested.length > 0 && fitJust(problem.attested, groups[at][0].outputs),
  );
  const outcomes = groups.map(([{ outputs }]) => ({
    outputs: outputs.slice(0, limit).map(({ text }) => text),
    more: outputs.length > limit,
    infinite: false,
  }));
  return {
    column: {
      input: problem.input,
      heading: problem.heading,
      outcomes,
      ...(attested !== undefined && { attested }),
      ...(alsoAttested.length > 0 && { alsoAttested }),
    },
    ways: groups.map((group) => group.map(({ conditions }) => basisOf(conditions, con))),
    undecided: [],
  };
}

export function serialRanking(session: Session, grammar: Derived, inputs?: readonly InputChoice[]): Learned {
  requireOneRanking(grammar, 'Finding a ranking');
  const [fixed, con] = [fixedRankings(session), conOf(session)];
  const data = (inputs ?? [...session.analysis.inputs.keys()])
    .map((choice) => session.input(choice).problem)
    .filter(({ attested }) => attested.length > 0)
    .map((problem) => {
      const courses = grammar.courses(problem, fixed, problem.attested);
      const isRight = ({ outputs, endless }: Course): boolean =>
        !endless && fitJust(problem.attested, outputs);
      const ways = courses.filter(isRight).map(({ conditions }) => conditions);
      return { heading: problem.heading, ways, wrong: courses.filter((course) => !isRight(course)) };
    });
  const remarks = data.flatMap(({ heading, wrong }) => {
    const endless = wrong.find((course) => course.endless)?.endless;
    return endless
      ? [`Rankings under which the derivation of ${heading} does not end were passed over. ${endless}`]
      : [];
  });
  if (data.length === 0) remarks.push('No input has an attested output, so any ranking will do.');
  const solution = solve(
    data.map(({ ways }) => ways),
    fixed,
    con,
  );
  if (solution) {
    const strata = merged(
      solution.strata,
      data.flatMap(({ wrong }) => wrong),
      fixed,
      con,
    );
    const names = strata.map((stratum) => stratum.map((index) => session.analysis.constraints[index].name));
    return { consistent: true, strata: names, conflict: [], remarks };
  }
  const blocked = data.find(({ ways }) => ways.length === 0);
  const reason = blocked
    ? `Under no ranking does the derivation of ${blocked.heading} end in just what is attested.`
    : `Each of ${listSome(
        data.map(({ heading }) => heading),
        INPUTS_NAMED,
      )} can be derived, but no one ranking derives them all.`;
  return { consistent: false, strata: [], conflict: [], reason, remarks };
}

/** Joins neighbouring strata whose order decides only the path. */
function merged(strata: Strata, wrong: readonly Course[], fixed: readonly Erc[], con: Con): Strata {
  for (let at = 1; at < strata.length;) {
    const joined = strata.toSpliced(
      at - 1,
      2,
      [...strata[at - 1], ...strata[at]].sort((a, b) => a - b),
    );
    const levels = levelsOf(joined, con.size);
    const order = joined
      .slice(1)
      .flatMap((stratum, above) =>
        joined[above].flatMap((higher) => stratum.map((lower) => dominates(higher, lower))),
      );
    const isSafe =
      fixed.every((erc) => isMet(erc, levels)) &&
      !wrong.some(({ conditions }) => isConsistent([...order, ...conditions], con));
    if (isSafe) strata = joined;
    else at++;
  }
  return strata;
}
