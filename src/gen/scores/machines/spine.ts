// The automaton of heads for one input: its edges in order, with every way of placing the gaps, RED and BASE
// (Albro 2000, sections 2.2 and 3.3). A state is a stretch of the score. Where a surface tier could have an edge of its
// own there is a loop, so no bound is put on the slices. Its size is linear in the input.
import { explore, type Automaton } from '../../../automata/automaton';
import type { Budget } from '../../../util/budget';
import { canonical } from '../../../automata/minimize';
import { AFTER, BEFORE, FIRST_HALF, SECOND_HALF, type Material, type System } from '../model';
import { BOTH, has, INSIDE, symbolBetween } from '../slices';
import type { Alphabet, Head } from './alphabet';

interface Place {
  kind: 'start' | 'shared' | 'inserted' | 'deleted' | 'end';
  /** The stretch of the input that this is in, or that an insertion comes before. */
  at: number;
  part: number;
  /** Whether this part has had a stretch outside DEL. */
  heard: boolean;
  /** Whether a hyphen was written before the last part, which must then be heard. */
  promised: boolean;
}

export function spineOf(system: System, material: Material, alphabet: Alphabet, budget: Budget): Automaton {
  const { automaton } = explore<Place>(
    {
      starts: [{ kind: 'start', at: -1, part: BEFORE, heard: false, promised: false }],
      key: (place) => Object.values(place).join(),
      isFinal: ({ kind }) => kind === 'end' || (kind === 'start' && material.stretches.length === 0),
      arcs(from, emit) {
        for (const step of stepsFrom(from, system, material)) {
          for (const to of withHyphens(from, step)) {
            const head = headBetween(from, to, system, material);
            const splitsWhole = system.rows.tiers.some(
              (_, tier) => has(system.whole, tier) && head.symbols[system.rows.twin(tier)] === INSIDE,
            );
            if (!splitsWhole) emit(alphabet.heads.label(head), to);
          }
        }
      },
    },
    budget,
  );
  return canonical(automaton, budget);
}

type NextPlace = Pick<Place, 'kind' | 'at' | 'part'>;

function stepsFrom(from: Place, system: System, { stretches, red }: Material): NextPlace[] {
  if (from.kind === 'end') return [];
  const steps: NextPlace[] = from.kind === 'shared' ? [from] : [];
  const at = from.kind === 'inserted' ? from.at : from.at + 1;
  const next = stretches.at(at);
  if (system.inserts) {
    const parts = new Set([
      from.kind === 'start' ? (next?.part ?? BEFORE) : from.part,
      next?.part ?? from.part,
    ]);
    for (const part of parts) steps.push({ kind: 'inserted', at, part });
  }
  if (next) steps.push({ kind: 'shared', at, part: next.part });
  if (next && (system.deletes || next.part === red)) steps.push({ kind: 'deleted', at, part: next.part });
  if (!next && from.kind !== 'start')
    steps.push({ kind: 'end', at, part: red === undefined ? BEFORE : AFTER });
  return steps;
}

/** RED and BASE must each be heard. Whether a hyphen follows them is guessed, and checked at the end. */
function withHyphens(from: Place, { kind, at, part }: NextPlace): Place[] {
  const isNewPart = part !== from.part;
  if (isNewPart && from.part !== BEFORE && !from.heard) return [];
  const heard = kind === 'shared' || kind === 'inserted' || (!isNewPart && from.heard);
  const promises = isNewPart && part === AFTER ? [false, true] : [from.promised];
  return promises
    .filter((promised) => kind !== 'end' || part !== AFTER || promised === heard)
    .map((promised) => ({ kind, at, part, heard, promised }));
}

function headBetween(from: Place, to: Place, { rows }: System, { stretches, red }: Material): Head {
  const onIn = ({ kind, at }: Place): number => {
    const stretch = stretches[at];
    if (!stretch) return 0;
    return kind === 'inserted' ? stretch.on & ~stretch.starting : stretch.on;
  };
  const entersStretch = to.kind !== 'inserted' && (from.kind === 'inserted' || from.at !== to.at);
  const starting = entersStretch ? (stretches[to.at]?.starting ?? 0) : 0;
  const symbols = rows.blank();
  rows.tiers.forEach((_, tier) => {
    const symbol = symbolBetween(has(onIn(from), tier), has(onIn(to), tier));
    symbols[rows.twin(tier)] = symbol === INSIDE && has(starting, tier) ? BOTH : symbol;
  });
  symbols[rows.INS] = symbolBetween(from.kind === 'inserted', to.kind === 'inserted');
  symbols[rows.DEL] = symbolBetween(from.kind === 'deleted', to.kind === 'deleted');
  for (const half of red === undefined ? [] : [FIRST_HALF, SECOND_HALF]) {
    symbols[half === red ? rows.RED : rows.BASE] = symbolBetween(from.part === half, to.part === half);
  }
  const hyphen = from.part !== to.part && (to.part === AFTER ? to.promised : from.heard);
  return { symbols, hyphen, isLast: to.kind === 'end', rests: false };
}
