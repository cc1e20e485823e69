import type { HeadedFiles } from '../../../shared/api/columns.ts';
import {
  columnKey,
  columnsNamed,
  type Header,
  headerAfter,
  type SameColumns,
  usualName,
} from '../../../shared/columns/header.ts';
import { ProblemError } from '../../../shared/problems.ts';
import type { Step, StepInput } from '../../../shared/recipe/recipe.ts';
import { factsOf, STEPS } from '../../../shared/steps/index.ts';
import { baseName, formatList } from '../../ui/format.ts';

/** The first rows of files that share a header, in the columns that some steps leave. No cell is worked out. */
export interface Sample {
  paths: string[];
  layout: Header;
  rows: string[][];
  isLines: boolean;
}

const ROWS_OF_EACH = 30;
const FILES_NAMED = 2;

export const sampleOf = ({ paths, columns, width, rows, isLines }: HeadedFiles, sameColumns?: SameColumns): Sample => ({
  paths,
  layout: { header: columns.length > 0, columns, width, sameColumns },
  rows,
  isLines,
});

/** Such as “a.csv, b.csv and 7 more”. */
export function filesWords(samples: Pick<Sample, 'paths'>[]): string {
  const paths = samples.flatMap((sample) => sample.paths);
  return formatList(paths.slice(0, FILES_NAMED).map(baseName), paths.length);
}

export const hasColumn = ({ layout }: Sample, name: string): boolean => columnsNamed(layout, name).length > 0;

/** With its defaults, unless it still has a blank. */
const finished = (step: StepInput): Step | undefined => STEPS[step.op].schema.safeParse(step).data;

/** The columns that a step cannot do without. */
export function namesIn(input: StepInput): string[] {
  const step = finished(input);
  const optional = ('optional' in input && input.optional) || [];
  const columns = (step && factsOf(step).columns?.(step)) ?? [];
  return columns.filter((column): column is string => typeof column === 'string' && !optional.includes(column));
}

function reshaped(sample: Sample, step: Step): Sample {
  const table = { name: '', layout: sample.layout };
  try {
    const shape = factsOf(step).shape?.(step, table);
    if (!shape) return sample;
    const rows = sample.rows.map((cells) =>
      shape.columns.map((column) => (column.from === undefined ? column.value : cells[column.from]) ?? ''),
    );
    return { ...sample, layout: headerAfter(table, shape), rows };
  } catch (error) {
    // The step blocks these files, and its preview says why.
    if (error instanceof ProblemError) return { ...sample, paths: [] };
    throw error;
  }
}

/** The samples under one header, as combining lines them up. */
export function combined(samples: Sample[], path: string, extra: string[] = []): Sample {
  const { sameColumns } = samples[0].layout;
  const headed = samples.filter(({ layout }) => layout.header);
  if (headed.length === 0) return { ...samples[0], paths: [path] };
  const names = new Map<string, string>();
  for (const name of [...headed.flatMap(({ layout }) => layout.columns), ...extra]) {
    const key = columnKey(name, sameColumns);
    if (!names.has(key)) names.set(key, usualName(name, sameColumns));
  }
  const columns = [...names.values()];
  const rows = headed.flatMap(({ layout, rows }) => {
    const keys = layout.columns.map((name) => columnKey(name, sameColumns));
    const places = [...names.keys()].map((key) => keys.indexOf(key));
    return rows.slice(0, ROWS_OF_EACH).map((cells) => places.map((place) => cells[place] ?? ''));
  });
  return { paths: [path], layout: { header: true, columns, width: columns.length, sameColumns }, rows, isLines: false };
}

function samplesAfter(samples: Sample[], input: StepInput): Sample[] {
  const step = finished(input);
  if (!step || samples.length === 0) return samples;
  if (step.op === 'merge') return [combined(samples, step.output, step.sourceColumn ? [step.sourceColumn] : [])];
  return samples.map((sample) => reshaped(sample, step)).filter(({ paths }) => paths.length > 0);
}

/** What each step is given, and then what the last one leaves. */
export function samplesAtEach(samples: Sample[], steps: StepInput[]): Sample[][] {
  const stages = [samples];
  for (const step of steps) stages.push(samplesAfter(stages[stages.length - 1], step));
  return stages;
}
