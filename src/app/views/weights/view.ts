import type { View } from '../registry';

export default {
  id: 'weights',
  title: 'Weights',
  order: 30,
  fits: ({ weighting, derivation, inputs }) =>
    weighting?.theory === 'harmonic' && !derivation && inputs.length > 0,
  load: () => import('./WeightsView'),
} satisfies View;
