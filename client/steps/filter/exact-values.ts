import type { List } from '../../../shared/recipe/list.ts';

export const exactValues = (values: string[]): { equals: List } => ({ equals: { values, read: { header: false } } });
