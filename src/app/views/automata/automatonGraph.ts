import type { AutomatonPicture, PictureState, Standing, Trace } from '../../../gen/pairs/automaton-picture';
import type { Emphasis, Graph } from '../../drawing/graph';
import type { Cost } from '../../../theory/candidates';

/** As Ellison 1994 writes it: each violation counts −1. */
export function harmony(cost: Cost): string {
  const entries = cost.map((count) => (count === 0 ? '0' : `−${count}`));
  return entries.length === 1 ? entries[0] : `(${entries.join(', ')})`;
}

function charge(cost: Cost = []): string {
  return cost.some((count) => count > 0) ? harmony(cost) : '';
}

function emphasisOf(standing: Standing, isTraced: boolean | undefined): Emphasis[] {
  return [...(standing === 'plain' ? [] : [standing]), ...(isTraced ? (['traced'] as const) : [])];
}

function noteOn({ best, end }: PictureState): string {
  const ending = charge(end?.cost);
  return [best?.length ? harmony(best) : '', ending && `end ${ending}`].filter(Boolean).join(', ');
}

export function automatonGraph({ states, arcs }: AutomatonPicture, path?: Trace): Graph {
  const traced = new Set(path?.arcs);
  return {
    nodes: states.map((state, index) => ({
      label: String(index),
      note: noteOn(state),
      start: state.start && charge(state.start),
      final: state.end && (state.end.standing === 'cut' ? 'cut' : true),
      emphasis: emphasisOf(state.standing, index === path?.start),
    })),
    arcs: arcs.map(({ from, to, label, cost, standing }, index) => ({
      from,
      to,
      label,
      note: charge(cost),
      emphasis: emphasisOf(standing, traced.has(index)),
    })),
  };
}
