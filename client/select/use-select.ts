import type { Select } from '../../shared/recipe/select.ts';
import { useWorkspace } from '../steps/workspace-context.ts';
import { withSelect } from './with-select.ts';

export function useSelect(): [Select, (fields: Select) => void] {
  const { recipe, onChange } = useWorkspace();
  return [recipe.select ?? {}, (fields) => onChange(withSelect(recipe, fields))];
}
