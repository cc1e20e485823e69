import type { Inspection } from '../api/sources.ts';
import type { Column } from '../recipe/fields.ts';
import type { StepOf } from '../steps/index.ts';
import { type ColumnMatch, matchColumns } from './match-columns.ts';

type Template = Omit<StepOf<'template'>, 'op'>;
export type Wanted = Template['columns'][number];

interface Offered {
  column: Column;
  label: string;
  values: string[];
}

/** A template's example rows are made up, so only its headings count. */
export const matchesFor = (names: string[], offered: Offered[]): (ColumnMatch | undefined)[] =>
  matchColumns(
    names.map((name) => ({ name, values: [] })),
    offered.map(({ label, values }) => ({ name: label, values })),
  );

/** The likely column under each heading of a template. What was chosen for a heading `before` stays. */
export function fitted(
  name: string,
  file: Omit<Inspection, 'rows'>,
  offered: Offered[],
  before: Wanted[] = [],
): Template {
  const { format, encoding, hasMark, delimiter, lineEnd } = file;
  const matches = matchesFor(file.columns, offered);
  const columns = file.columns.map((heading, at): Wanted => {
    const match = matches[at];
    return (
      before.find((wanted) => wanted.name === heading) ?? {
        name: heading,
        column: match && offered[match.index].column,
      }
    );
  });
  if (format === 'workbook') return { name, columns, write: undefined };
  return {
    name,
    columns,
    write: { delimiter: delimiter || ',', encoding, mark: hasMark, lineEnd: lineEnd === '\n' ? '\n' : '\r\n' },
  };
}
