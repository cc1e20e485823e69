import './template.css';
import { Fragment, type ReactElement } from 'react';
import { matchesFor, type Wanted } from '../../../shared/matching/fit-template.ts';
import { TextBlank } from '../../ui/blanks.tsx';
import { isMissing, optionFor } from '../columns/ColumnBlank.tsx';
import { columnLabel, findChoice } from '../columns/column-choices.ts';
import type { Columns } from '../columns/use-columns.ts';
import { Picker } from '../controls/Picker.tsx';

interface WantedColumnsProps {
  wanted: Wanted[];
  columns: Columns;
  onChange(wanted: Wanted[]): void;
}

/** Each heading of the template, with what goes under it. */
export function WantedColumns({ wanted, columns, onChange }: WantedColumnsProps): ReactElement {
  const { choices } = columns;
  const matches = matchesFor(
    wanted.map(({ name }) => name),
    choices,
  );
  return (
    <dl className="template-columns">
      {wanted.map(({ name, column, value }, at) => {
        const fill = (fields: Omit<Wanted, 'name'>): void => onChange(wanted.with(at, { name, ...fields }));
        const chosen = column === undefined ? undefined : findChoice(choices, column);
        const unfilled = value === undefined ? 'leave blank' : 'always';
        const text = column === undefined ? unfilled : (chosen?.label ?? columnLabel(column));
        const match = matches[at];
        const options = [
          { title: 'Leave it blank', chosen: text === 'leave blank', onChoose: () => fill({}) },
          {
            title: 'The same text in every row',
            chosen: value !== undefined,
            onChoose: () => fill({ value: value ?? '' }),
          },
          ...choices.map((choice) => ({
            ...optionFor(choice, (each) => fill({ column: each })),
            chosen: choice === chosen,
          })),
        ];
        return (
          // biome-ignore lint/suspicious/noArrayIndexKey: a template may have two headings alike
          <Fragment key={at}>
            <dt>{name || columnLabel(at + 1)}</dt>
            <dd className="sentence">
              <Picker
                className="blank blank-button"
                label="Columns"
                aria-label={`Under ${name}: ${text}`}
                data-missing={isMissing(columns, column)}
                data-empty={column === undefined && value === undefined}
                options={options}
              >
                {text}
              </Picker>{' '}
              {value !== undefined && (
                <TextBlank label={`Text under ${name}`} value={value} onChange={(typed) => fill({ value: typed })} />
              )}
              {match && !match.sure && choices[match.index] === chosen && (
                <p className="template-guess">A guess: {match.why}.</p>
              )}
            </dd>
          </Fragment>
        );
      })}
    </dl>
  );
}
