import type { ComponentType } from 'react';
import type { Summary } from '../../engine/protocol';

/** The default export of a view's `view.ts`. That file loads with the page, so it imports only types. */
export interface View {
  id: string;
  title: string;
  /** Tabs stand in rising order. */
  order: number;
  /** Set if it has nothing to show under weights. */
  needsRanking?: true;
  fits(summary: Summary): boolean;
  /** The component takes no props, and fills a flex column of definite height. */
  load(): Promise<{ default: ComponentType }>;
}

export const VIEWS: View[] = Object.values(
  import.meta.glob<View>('./*/view.ts', { eager: true, import: 'default' }),
).sort((a, b) => a.order - b.order);
