import type { View } from '../registry';

export default {
  id: 'pyramid',
  title: 'Chart',
  order: 5,
  needsRanking: true,
  fits: (summary) => summary.views.includes('pyramid'),
  load: () => import('./PyramidView'),
} satisfies View;
