import type { ReactElement } from 'react';
import type { FileItem } from '../../../shared/api/plans.ts';
import { useWorkspace } from '../../steps/workspace-context.ts';
import { withTypedValue } from '../fields/field-edits.ts';

/** A file's values, each of which can be typed in place of what was found. */
export function TypedValues({ path, values = {} }: Pick<FileItem, 'path' | 'values'>): ReactElement | null {
  const { recipe, onChange } = useWorkspace();
  const fields = Object.entries(recipe.fields ?? {}).filter(([name]) => Object.hasOwn(values, name));
  if (fields.length === 0) return null;
  return (
    <div className="glance-values small">
      {fields.map(([name, { typed = {} }]) => (
        <label key={name}>
          <span className="ellipsis">{name}</span>
          <input
            className="input"
            autoComplete="off"
            data-lacking={values[name] === ''}
            placeholder={values[name] || 'Type it'}
            value={Object.hasOwn(typed, path) ? typed[path] : ''}
            onChange={(event) => onChange(withTypedValue(recipe, name, path, event.target.value))}
          />
        </label>
      ))}
    </div>
  );
}
