import type { View } from '../registry';

export default {
  id: 'paradigm',
  title: 'Paradigm',
  order: 2,
  needsRanking: true,
  fits: (summary) => summary.views.includes('morphology'),
  load: () => import('./Paradigm'),
} satisfies View;
