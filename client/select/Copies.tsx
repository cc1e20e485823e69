import type { ReactElement } from 'react';
import { newStep } from '../steps/catalog.ts';
import { useWorkspace } from '../steps/workspace-context.ts';
import { Button } from '../ui/Button.tsx';
import { SelectBlank, Sentence } from '../ui/blanks.tsx';
import { useSelect } from './use-select.ts';

const STAYERS = [
  { value: 'shortest', label: 'with the shortest path' },
  { value: 'oldest', label: 'changed longest ago' },
  { value: 'newest', label: 'changed last' },
  { value: 'name', label: 'that comes first by name' },
] as const;

export function Copies(): ReactElement {
  const { recipe, onChange } = useWorkspace();
  const [{ order = 'name' }, change] = useSelect();
  const only = recipe.steps.length === 1 ? recipe.steps[0].op : undefined;
  const other = only === 'trash' ? { op: 'move' as const, to: 'Copies', onClash: 'number' as const } : newStep('trash');
  return (
    <>
      <Sentence>
        Only exact copies. Leave alone the one{' '}
        <SelectBlank
          label="Which one stays"
          value={order}
          options={STAYERS}
          onChange={(chosen) => change({ order: chosen, keep: undefined })}
        />
      </Sentence>
      <p className="hint">
        Names do not matter: every byte is compared.{' '}
        {only === 'trash' && 'The space is freed when the job leaves History. '}
        {(only === 'trash' || only === 'move') && (
          <Button variant="link" onClick={() => onChange({ ...recipe, steps: [other] })}>
            {only === 'trash' ? 'Move the copies to a folder instead' : 'Delete the copies instead'}
          </Button>
        )}
      </p>
    </>
  );
}
