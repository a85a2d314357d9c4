import type { View } from '../registry';

const chart: View = {
  id: 'chart',
  title: 'Chart',
  order: 5,
  needsRanking: true,
  fits: (summary) => summary.views.includes('chart'),
  load: () => import('./ChartView'),
};

export default chart;
