import type { View } from '../registry';

export default {
  id: 'transducer',
  title: 'Transducer',
  order: 800,
  needsRanking: true,
  fits: (summary) => summary.views.includes('transducer'),
  load: () => import('./TransducerView'),
} satisfies View;
