import type { Layout } from '../tables/layout.ts';

export interface RowRecord {
  layout: Layout;
}
