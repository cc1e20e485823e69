import type { ReactElement } from 'react';
import { NumberBlank, Sentence } from '../../ui/blanks.tsx';
import { Checkbox } from '../../ui/Checkbox.tsx';
import { DateOrderQuestion } from '../fields/DateOrderQuestion.tsx';
import type { RuleProps } from '../step-input.ts';
import { useHasProblem } from '../workspace-context.ts';
import { DateFormatField } from './DateFormatField.tsx';

export function DateRule({ rule, change }: RuleProps<'date'>): ReactElement {
  return (
    <>
      <DateFormatField format={rule.format} onChange={(format) => change({ format })} />
      <Checkbox checked={rule.keepText ?? true} onChange={(keepText) => change({ keepText })}>
        Keep the rest of the name
      </Checkbox>
      <Sentence>
        With no year, use{' '}
        <NumberBlank
          label="Year for names that have none"
          placeholder="the file’s year"
          plain
          min={1000}
          max={9999}
          value={rule.year}
          onChange={(year) => change({ year })}
        />
      </Sentence>
      <DateOrderQuestion
        order={rule.order}
        isAsked={useHasProblem('ambiguous-date')}
        onChange={(order) => change({ order })}
      />
    </>
  );
}
