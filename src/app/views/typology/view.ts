import type { View } from '../registry';

export default {
  id: 'typology',
  title: 'Typology',
  order: 40,
  needsRanking: true,
  fits: ({ constraints, inputs }) => constraints.length > 0 && inputs.length > 0,
  load: () => import('./TypologyView'),
} satisfies View;
