import { type ReactElement, useId, useState } from 'react';
import { labelOf, merged } from '../../../shared/recipe/field-ways.ts';
import type { DocumentField } from '../../../shared/recipe/name-fields.ts';
import { useWays } from '../../api/examples.ts';
import { finishedConditions } from '../../select/unfinished.ts';
import { useWorkspace } from '../../steps/workspace-context.ts';
import { Button } from '../../ui/Button.tsx';
import { SelectBlank, Sentence, TextBlank } from '../../ui/blanks.tsx';
import { Checkbox } from '../../ui/Checkbox.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { Loading } from '../../ui/EmptyState.tsx';
import { countOf, formatNumber } from '../../ui/format.ts';
import { ErrorNotice, Notice } from '../../ui/Notice.tsx';
import { useDebounced } from '../../ui/use-debounced.ts';
import { freeName, tokenOf, type Use, withField, withToken, withUsedFields } from './field-edits.ts';
import { fieldWords } from './field-words.ts';
import { likelyValue } from './likely-value.ts';

const TYPING_MS = 300;
const MOST_WAYS = 3;

interface ValueDialogProps {
  path: string;
  phrase: string;
  /** The fields for which this file has no value. */
  lacking: string[];
  onClose(): void;
}

/** Makes a field of a value that was clicked, or teaches one that there is another wording. */
export function ValueDialog({ path, phrase, lacking, onClose }: ValueDialogProps): ReactElement {
  const { source, recipe, onChange } = useWorkspace();
  const group = useId();
  const [value, setValue] = useState(likelyValue(phrase));
  const settled = useDebounced(value.trim(), TYPING_MS);
  const asked = useWays(
    settled ? { source, select: finishedConditions(recipe.select), path, value: settled } : undefined,
  );
  const isCurrent = settled === value.trim() && asked.isSuccess && !asked.isPlaceholderData;
  const ways = asked.data?.ways.slice(0, MOST_WAYS) ?? [];
  const [chosen, setChosen] = useState(0);
  const way = (ways.at(chosen) ?? ways.at(0))?.field;

  const { fields = {} } = withUsedFields(recipe);
  const akin = Object.entries(fields).filter(([, field]) => !('list' in field) && !field.date === !way?.date);
  const usual: Use = recipe.steps.some(({ op }) => op === 'rename') ? 'name' : 'folder';
  const likely = akin.find(
    ([name, field]) => lacking.includes(name) && !(field as DocumentField).digits === !way?.digits,
  );
  const [picked, setPicked] = useState<string>();
  const target = picked ?? (likely ? tokenOf(likely[0]) : usual);
  const known = akin.find(([name]) => tokenOf(name) === target);
  const [typedName, setName] = useState<string>();
  const name = typedName ?? (way ? freeName(labelOf(way), fields) : '');

  const finish = (): void => {
    if (!way || !isCurrent) return;
    const free = freeName(name, fields);
    if (known) onChange(withField(recipe, known[0], merged(known[1] as DocumentField, way)));
    else onChange(withToken(withField(recipe, free, way), free, target === 'folder' ? 'folder' : 'name'));
    onClose();
  };
  const actions = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" variant="primary" disabled={!way || !isCurrent}>
        Use it for all files
      </Button>
    </>
  );
  const targets = [
    { value: 'name', label: 'in the new name' },
    { value: 'folder', label: 'to name a folder' },
    ...akin.map(([other]) => ({ value: tokenOf(other), label: `as this file’s “${other}”` })),
  ];
  return (
    <Dialog title="Use this from each file" onClose={onClose} onSubmit={finish} actions={actions}>
      <label className="field">
        The part that you want
        <input
          className="input"
          data-autofocus
          maxLength={200}
          value={value}
          onChange={(event) => setValue(event.target.value)}
        />
      </label>
      <ErrorNotice error={asked.error} />
      {asked.isLoading && <Loading>Trying the other files…</Loading>}
      {isCurrent && ways.length === 0 && (
        <Notice tone="warning">
          That does not stand in the file as whole words, or nothing marks its place. Click another value.
        </Notice>
      )}
      <fieldset className="form" aria-label="How to find it in the other files" data-stale={!isCurrent}>
        {ways.map(({ field, found, values }, index) => (
          <Checkbox
            key={JSON.stringify(field)}
            radioGroup={group}
            checked={field === way}
            onChange={() => setChosen(index)}
            hint={`Found in ${formatNumber(found)} of ${countOf(asked.data?.tried ?? 0, 'file')} tried: ${values.join(' · ')}`}
          >
            Take {fieldWords(field)}
          </Checkbox>
        ))}
      </fieldset>
      {way && (
        <Sentence>
          Use it <SelectBlank label="What it is for" value={target} options={targets} onChange={setPicked} />
          {!known && (
            <>
              {' '}
              and call it <TextBlank label="Name of the value" value={name} onChange={setName} />
            </>
          )}
        </Sentence>
      )}
    </Dialog>
  );
}
