import type { View } from '../registry';

export default {
  id: 'structure',
  title: 'Structure',
  order: 15,
  fits: (summary) => summary.views.includes('structure'),
  load: () => import('./Structure'),
} satisfies View;
