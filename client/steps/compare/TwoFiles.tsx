import { ArrowUpDown } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../../ui/Button.tsx';
import { Sentence } from '../../ui/blanks.tsx';
import { Picker } from '../controls/Picker.tsx';
import { useGuess } from '../controls/use-guess.ts';
import { useSourcePaths } from '../source-files.ts';
import type { FormProps } from '../step-input.ts';
import { useWorkspace } from '../workspace-context.ts';
import { likelyPair } from './likely-pair.ts';

const SIDES = ['Before', 'After'];

export function TwoFiles({ step, change }: Omit<FormProps<'compare'>, 'index'>): ReactElement {
  const { files, recipe } = useWorkspace();
  const isOther = (path: string): boolean => path !== step.output;
  const all = (useSourcePaths('all').data ?? []).filter(isOther);
  const pair = step.files ?? ['', ''];
  const chosen = files.map(({ path }) => path).filter(isOther);
  useGuess(
    !step.files && files.length > 0 ? { files: likelyPair(chosen, recipe.select?.order !== undefined) } : undefined,
    change,
  );
  const swapped = pair.toReversed();
  const choose = (side: number, path: string): void =>
    change({ files: path === swapped[side] ? swapped : pair.with(side, path) });
  return (
    <>
      {SIDES.map((label, side) => (
        <Sentence key={label}>
          {label}:{' '}
          <Picker
            className="blank blank-button"
            label="Files"
            aria-label={`${label}: ${pair[side] || 'choose a file…'}`}
            options={all.map((path) => ({
              title: path,
              chosen: path === pair[side],
              onChoose: () => choose(side, path),
            }))}
          >
            {pair[side] || 'choose a file…'}
          </Picker>
        </Sentence>
      ))}
      <Button variant="link" className="small" icon={ArrowUpDown} onClick={() => change({ files: swapped })}>
        Swap them
      </Button>
    </>
  );
}
