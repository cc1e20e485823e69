import type { ReactElement } from 'react';
import type { NameField } from '../../../shared/recipe/name-fields.ts';
import { mapLists } from '../../recipes/list-places.ts';
import { FileOrder } from '../../select/OrderBlank.tsx';
import { DateOrderQuestion } from '../../steps/fields/DateOrderQuestion.tsx';
import { ListField } from '../../steps/lists/ListField.tsx';
import { DateFormatField } from '../../steps/rules/DateFormatField.tsx';
import { useHasProblem, useWorkspace } from '../../steps/workspace-context.ts';
import { Button } from '../../ui/Button.tsx';
import { countOf } from '../../ui/format.ts';
import { isUsedIn, withField } from './field-edits.ts';
import { fieldWords } from './field-words.ts';

function FieldLine({ name, field }: { name: string; field: NameField }): ReactElement {
  const { recipe, onChange } = useWorkspace();
  const isAsked = useHasProblem('ambiguous-date');
  const change = (part: Partial<Pick<NameField, 'date' | 'order' | 'typed'>>): void =>
    onChange(withField(recipe, name, { ...field, ...part }));
  const typed = Object.keys(field.typed ?? {}).length;
  return (
    <li className="form">
      <p className="hint">
        <strong>{name}</strong> is {fieldWords(field)}.{' '}
        {typed > 0 && (
          <>
            Typed by hand for {countOf(typed, 'file')}.{' '}
            <Button variant="link" onClick={() => change({ typed: undefined })}>
              Forget {typed === 1 ? 'it' : 'them'}
            </Button>
          </>
        )}
      </p>
      {field.date !== undefined && (
        <DateFormatField format={field.date} onChange={(date) => change({ date: date || ' ' })} />
      )}
      {field.date !== undefined && (isAsked || field.order) && (
        <DateOrderQuestion order={field.order} isAsked={isAsked} onChange={(order) => change({ order })} />
      )}
    </li>
  );
}

/** Says where the fields in a name or a folder come from. */
export function FieldList({ text }: { text: string }): ReactElement | null {
  const { recipe, onChange } = useWorkspace();
  const used = Object.entries(recipe.fields ?? {}).filter(([name]) => isUsedIn(text, name));
  if (used.length === 0) return null;
  const fromLists = used.flatMap(([, field]) => ('list' in field ? field : []));
  const lists = new Map(fromLists.map(({ list }) => [JSON.stringify(list), list]));
  return (
    <>
      <ul className="form" aria-label="Where the values come from">
        {used.map(([name, field]) => (
          <FieldLine key={name} name={name} field={field} />
        ))}
      </ul>
      {[...lists].map(([key, list], index) => (
        <ListField
          // biome-ignore lint/suspicious/noArrayIndexKey: the blank keeps the focus when its list changes
          key={index}
          noun="spreadsheet"
          list={list}
          use={undefined}
          hasColumns
          onChange={(chosen) => onChange(mapLists(recipe, (other) => (JSON.stringify(other) === key ? chosen : other)))}
        >
          {(blank) => <>The columns are in {blank}</>}
        </ListField>
      ))}
      {fromLists.some(({ where }) => where === undefined) && <FileOrder />}
    </>
  );
}
