// The latest fit. It starts only when it is asked for, and outlasts the view, so that other tabs can be visited.
import { create } from 'zustand';
import type { Fit } from '../../../engine/queries/fit';
import type { FitOptions } from '../../../theory/fit/results';
import { useStore } from '../../store';
import { announce } from '../../store/messages';
import { applyWeights } from '../../weights/applyWeights';
import { longEngine } from '../../worker/engines';
import { follow, type News, type Streaming } from '../../worker/follow';

export interface Run {
  /** The text that was fitted, and what Apply made of that text. */
  text: string;
  applied?: string;
  /** Of its inputs, in order. */
  headings: string[];
  news: News<Fit, never>;
  stop(): void;
}

const FITTING: Streaming<never, Fit> = {
  doing: 'Fitting the weights',
  stopped: 'Stopped before the weights were found.',
  essence: (text) => text,
  gather: () => undefined,
};

/** Significant digits to write. The least weights are exact, and would lose their margin if rounded. */
const DIGITS = { maxent: 5, stochastic: 6, noisy: 6, harmonic: undefined };

export const useFitting = create<{ run?: Run; options: FitOptions }>(() => ({ options: {} }));

useStore.subscribe(({ analysisId }, before) => {
  if (analysisId === before.analysisId) return;
  useFitting.getState().run?.stop();
  useFitting.setState({ run: undefined, options: {} });
});

function amend(change: Partial<Run>) {
  useFitting.setState(({ run }) => ({ run: run && { ...run, ...change } }));
}

export function choose(change: FitOptions) {
  useFitting.setState(({ options }) => ({ options: { ...options, ...change } }));
}

export function startFit(args: FitOptions) {
  const { sound, seconds } = useStore.getState();
  if (!sound) return;
  useFitting.getState().run?.stop();
  const { text, summary } = sound;
  const { stop } = follow(longEngine, { name: 'fit', source: { text, seconds }, args }, FITTING, {
    tell: (news) => amend({ news }),
    onLong: () => {},
  });
  useFitting.setState({
    run: { text, headings: summary.inputs.map(({ heading }) => heading), news: {}, stop },
  });
}

export function applyFit({ theory, weights }: Fit) {
  const entries = Object.entries(weights).map(([name, value]) => ({
    name,
    value: Number(value.toPrecision(DIGITS[theory])),
  }));
  const { run } = useFitting.getState();
  const isCurrent = useStore.getState().text === run?.text;
  const applied = applyWeights(theory, entries);
  if (isCurrent) amend({ applied });
  announce('The weights are written into the text.');
}
