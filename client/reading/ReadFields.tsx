import { type ReactElement, useState } from 'react';
import type { Reading } from '../../shared/api/sources.ts';
import type { Read } from '../../shared/recipe/read.ts';
import { ALL_SHEETS } from '../../shared/sheet-paths.ts';
import { type Choice, NumberBlank, SelectBlank, TextBlank } from '../ui/blanks.tsx';
import { Checkbox } from '../ui/Checkbox.tsx';
import { DELIMITERS, ENCODINGS, QUOTES } from './reading-words.ts';

interface ReadFieldsProps {
  /** What was detected, with the person's corrections laid over it. */
  shown: Read & Pick<Reading, 'sheets'>;
  onChange(correction: Read): void;
  /** A list has no totals or units to set apart. */
  isList?: boolean;
  mayBeWrapped?: boolean;
}

const OTHER = 'other';

const including = (choices: Choice<string>[], value: string | undefined): Choice<string>[] =>
  value === undefined || choices.some((choice) => choice.value === value)
    ? choices
    : [...choices, { value, label: value }];

export function ReadFields({ shown, onChange, isList, mayBeWrapped }: ReadFieldsProps): ReactElement {
  const { sheets = [], sheet } = shown;
  return (
    <div className="read-fields">
      {shown.format === 'workbook' ? (
        <div>
          Sheet
          <SelectBlank
            label="Sheet"
            value={typeof sheet === 'number' ? sheets[sheet - 1] : (sheet ?? '')}
            options={[
              ...sheets.map((name) => ({ value: name, label: name })),
              { value: ALL_SHEETS, label: 'All sheets' },
            ]}
            onChange={(name) => onChange({ sheet: name })}
          />
        </div>
      ) : (
        <TextFields shown={shown} onChange={onChange} />
      )}
      <div>
        Lines above the table
        <NumberBlank
          label="Lines above the table"
          value={shown.skipRows}
          onChange={(skipRows) => Number.isInteger(skipRows) && onChange({ skipRows })}
        />
      </div>
      {!isList && shown.header && (
        <div>
          Header rows
          <NumberBlank
            label="Header rows"
            min={1}
            value={shown.headerRows}
            onChange={(headerRows = 0) => headerRows >= 1 && onChange({ headerRows })}
          />
        </div>
      )}
      {!isList && (
        <div>
          Rows of totals or notes at the end
          <NumberBlank
            label="Rows of totals or notes at the end"
            value={shown.footerRows}
            onChange={(footerRows = -1) => footerRows >= 0 && onChange({ footerRows })}
          />
        </div>
      )}
      <Checkbox checked={shown.header ?? false} onChange={(header) => onChange({ header })}>
        The first row names the columns
      </Checkbox>
      {(shown.unwrap !== undefined || mayBeWrapped) && (
        <Checkbox checked={shown.unwrap ?? false} onChange={(unwrap) => onChange({ unwrap })}>
          Each row is wrapped in quotes, with its columns inside
        </Checkbox>
      )}
    </div>
  );
}

function TextFields({ shown, onChange }: ReadFieldsProps): ReactElement {
  const [wantsOther, setWantsOther] = useState(false);
  const delimiter = shown.format === 'lines' ? '' : (shown.delimiter ?? '');
  const isOther = wantsOther || !DELIMITERS.some((choice) => choice.value === delimiter);
  const splitAt = (character: string): void =>
    onChange(character === '' ? { delimiter: '' } : { format: 'table', delimiter: character });
  return (
    <>
      <div>
        Columns are split by
        <span className="cluster">
          <SelectBlank
            label="Columns are split by"
            value={isOther ? OTHER : delimiter}
            options={[...DELIMITERS, { value: OTHER, label: 'Another character' }]}
            onChange={(choice) => {
              setWantsOther(choice === OTHER);
              if (choice !== OTHER) splitAt(choice);
            }}
          />
          {isOther && (
            <TextBlank
              label="The character between columns"
              value={delimiter}
              onChange={(text) => {
                setWantsOther(true);
                splitAt(text.slice(-1));
              }}
            />
          )}
        </span>
      </div>
      <div>
        Letters and accents
        <SelectBlank
          label="Letters and accents"
          value={shown.encoding ?? ''}
          options={including(ENCODINGS, shown.encoding)}
          onChange={(encoding) => onChange({ encoding })}
        />
      </div>
      {shown.format !== 'lines' && (
        <div>
          Text is wrapped in
          <SelectBlank
            label="Text is wrapped in"
            value={shown.quote ?? '"'}
            options={including(QUOTES, shown.quote)}
            onChange={(quote) => onChange({ quote })}
          />
        </div>
      )}
    </>
  );
}
