import { Plus } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { useItemKeys } from '../steps/controls/item-keys.ts';
import { Button } from '../ui/Button.tsx';
import { SelectBlank, Sentence, TextBlank } from '../ui/blanks.tsx';
import { ANY_NAME, globOf, type NameTest, nameTestOf } from './name-test.ts';
import { useSelect } from './use-select.ts';

const WAYS = [
  { value: 'contains', label: 'contains' },
  { value: 'starts', label: 'starts with' },
  { value: 'ends', label: 'ends with' },
  { value: 'glob', label: 'fits (* is anything)' },
] as const;

const globsOf = (tests: NameTest[]): string[] => tests.flatMap((test) => globOf(test) ?? []);

export function NameTests({ field }: { field: 'include' | 'exclude' }): ReactElement {
  const [select, change] = useSelect();
  const globs = select[field] ?? [];
  // A half-filled sentence makes no glob, so the sentences are kept for as long as they agree with the recipe.
  const [typed, setTyped] = useState([ANY_NAME]);
  const tests =
    String(globsOf(typed)) === String(globs) ? typed : globs.length > 0 ? globs.map(nameTestOf) : [ANY_NAME];
  const keys = useItemKeys(tests);
  const setTests = (changed: NameTest[]): void => {
    setTyped(changed);
    change({ [field]: globsOf(changed) });
  };
  return (
    <>
      {tests.map((test, index) => {
        const edit = (fields: Partial<NameTest>): void => setTests(tests.with(index, { ...test, ...fields }));
        return (
          <Sentence key={keys[index]}>
            {field === 'include' ? (index === 0 ? 'Only' : 'or') : index === 0 ? 'Leave out' : 'and'}{' '}
            {test.how !== 'glob' && (
              <TextBlank
                label="Type of file, such as pdf"
                placeholder="any type of"
                value={test.type}
                onChange={(type) => edit({ type })}
              />
            )}{' '}
            files whose name{' '}
            <SelectBlank
              label="How the name must fit"
              value={test.how}
              options={WAYS}
              onChange={(how) => edit({ how })}
            />{' '}
            <TextBlank
              label="Text in the name"
              placeholder="anything"
              value={test.text}
              onChange={(text) => edit({ text })}
            />
          </Sentence>
        );
      })}
      {tests.length === globs.length ? (
        <Button variant="link" className="small" icon={Plus} onClick={() => setTests([...tests, { ...ANY_NAME }])}>
          Another kind too
        </Button>
      ) : (
        <p className="hint">A type is the ending of a name: pdf, or jpg, png.</p>
      )}
    </>
  );
}
