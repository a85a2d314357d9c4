import type { View } from '../registry';

export default {
  id: 'ranking',
  title: 'Ranking arguments',
  order: 30,
  needsRanking: true,
  fits: ({ constraints, inputs }) => constraints.length > 0 && inputs.length > 0,
  load: () => import('./RankingView'),
} satisfies View;
