import { Plus } from 'lucide-react';
import { type ReactElement, useRef } from 'react';
import { flushSync } from 'react-dom';
import { FieldList } from '../../names/fields/FieldList.tsx';
import { isUsedIn, tokenOf } from '../../names/fields/field-edits.ts';
import { useSheetDialog } from '../../names/fields/use-sheet-dialog.tsx';
import { FileOrder } from '../../select/OrderBlank.tsx';
import { Button } from '../../ui/Button.tsx';
import { SelectBlank, Sentence, TextBlank } from '../../ui/blanks.tsx';
import { CountBlank } from '../controls/CountBlank.tsx';
import type { RuleProps } from '../step-input.ts';
import { useWorkspace } from '../workspace-context.ts';
import { DateFormatField } from './DateFormatField.tsx';

const PIECES = [
  { token: '{name}', label: 'Old name' },
  { token: '{n:3}', label: 'Number' },
  { token: '{folder}', label: 'Folder' },
  { token: '{date:yyyy-MM-dd}', label: 'Date in the name' },
  { token: '{modified:yyyy-MM-dd}', label: 'Date changed' },
  { token: '{taken:yyyy-MM-dd}', label: 'Date taken' },
];

const NUMBER_TOKEN = /\{n(?::(\d+))?\}/;
const DATE_TOKEN = /\{(date|modified|taken):([^}]*)\}/;
const VIDEO = /\.(?:mp4|mov|m4v)$/i;
const WIDTHS = [1, 2, 3, 4, 5, 6].map((width) => ({ value: width, label: '1'.padStart(width, '0') }));

export function TemplateRule({ rule: { text, start = 1 }, change }: RuleProps<'template'>): ReactElement {
  const { recipe, files } = useWorkspace();
  const input = useRef<HTMLInputElement>(null);
  const insert = (token: string): void => {
    const [from, to] = [input.current?.selectionStart ?? text.length, input.current?.selectionEnd ?? text.length];
    const piece = text[from - 1] === '}' ? ` ${token}` : token;
    flushSync(() => change({ text: text.slice(0, from) + piece + text.slice(to) }));
    input.current?.focus();
    input.current?.setSelectionRange(from + piece.length, from + piece.length);
  };
  const [sheetDialog, openSheetDialog] = useSheetDialog('name');
  const fields = Object.keys(recipe.fields ?? {}).filter((name) => !isUsedIn(text, name));
  const number = NUMBER_TOKEN.exec(text);
  const date = DATE_TOKEN.exec(text);
  return (
    <>
      <Sentence>
        Call each file{' '}
        <TextBlank ref={input} label="New name" value={text} onChange={(typed) => change({ text: typed })} />
      </Sentence>
      <p className="hint">Type any text. The parts in {'{ }'} are filled in for each file:</p>
      <fieldset className="chips" aria-label="Put into the name">
        {[...PIECES, ...fields.map((label) => ({ token: tokenOf(label), label }))].map(({ token, label }) => (
          <Button key={token} icon={Plus} onClick={() => insert(token)}>
            {label}
          </Button>
        ))}
        <Button icon={Plus} onClick={openSheetDialog}>
          Spreadsheet column…
        </Button>
      </fieldset>
      {sheetDialog}
      <FieldList text={text} />
      {number && (
        <Sentence>
          Start at{' '}
          <CountBlank label="First number" plain value={start} onChange={(first) => change({ start: first })} />,
          written like{' '}
          <SelectBlank
            label="Digits in the number"
            value={Number(number[1] ?? 1)}
            options={WIDTHS}
            onChange={(width) => change({ text: text.replace(NUMBER_TOKEN, width === 1 ? '{n}' : `{n:${width}}`) })}
          />
        </Sentence>
      )}
      {number && <FileOrder />}
      {text.includes('{taken') && files.some(({ path }) => VIDEO.test(path)) && (
        <p className="hint">A video that notes no time zone is dated by this computer’s clock.</p>
      )}
      {date && (
        <DateFormatField
          format={date[2]}
          onChange={(format) => change({ text: text.replace(DATE_TOKEN, () => `{${date[1]}:${format}}`) })}
        />
      )}
    </>
  );
}
