import type { View } from '../registry';

export default {
  id: 'word-parser',
  title: 'Parse',
  order: 4,
  needsRanking: true,
  fits: (summary) => summary.views.includes('morphology'),
  load: () => import('./WordParser'),
} satisfies View;
