import type { View } from '../registry';

export default {
  id: 'fit',
  title: 'Fit',
  order: 45,
  fits: ({ weighting, hasCounts, derivation, inputs }) =>
    !derivation && inputs.length > 0 && (hasCounts === true || (weighting?.theory ?? 'ot') !== 'ot'),
  load: () => import('./FitView'),
} satisfies View;
