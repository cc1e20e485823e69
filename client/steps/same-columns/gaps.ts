import { columnKey } from '../../../shared/columns/header.ts';
import { matchColumns } from '../../../shared/matching/match-columns.ts';
import type { StepInput } from '../../../shared/recipe/recipe.ts';
import { entryOf } from '../catalog.ts';
import { type ColumnChoice, choicesAmong, findChoice } from '../columns/column-choices.ts';
import { hasColumn, namesIn, type Sample } from '../columns/samples.ts';
import { namesApart } from './groups.ts';

/** Some files lack a column under this name, but may have it under another. */
export interface Gap {
  name: string;
  paths: string[];
  /** A step cannot work on these files without it. */
  isNeeded: boolean;
  options: ColumnChoice[];
  proposed?: { name: string; why: string };
}

const named = (samples: Sample[]): ColumnChoice[] =>
  choicesAmong(samples).filter(({ column }) => typeof column === 'string');

const sampled = ({ label, values }: Pick<ColumnChoice, 'label' | 'values'>): { name: string; values: string[] } => ({
  name: label,
  values,
});

/** Two columns that stand side by side in a file are not the same. */
export const standTogether = (samples: Sample[], a: string, b: string): boolean =>
  samples.some((sample) => hasColumn(sample, a) && hasColumn(sample, b));

/** `taken` are the names whose columns are spoken for. */
function gapsIn(sample: Sample, names: string[], taken: string[], samples: Sample[]): Omit<Gap, 'isNeeded'>[] {
  const lacking = names.filter((name) => !hasColumn(sample, name));
  if (lacking.length === 0) return [];
  const all = named(samples);
  const options = named([sample]).filter((choice) => !taken.some((name) => findChoice([choice], name)));
  const wanted = lacking.map((name) => sampled({ label: name, values: findChoice(all, name)?.values ?? [] }));
  return matchColumns(wanted, options.map(sampled)).map((match, at) => {
    const name = lacking[at];
    const proposed = match && { name: options[match.index].label, why: match.why };
    const isPossible = proposed && !standTogether(samples, name, proposed.name);
    return { name, paths: sample.paths, options, proposed: isPossible ? proposed : undefined };
  });
}

/** Where files are laid side by side, each is asked for the columns of those before it. */
function lineUpGaps(samples: Sample[]): Gap[] {
  const { sameColumns } = samples[0].layout;
  const names: string[] = [];
  const apart = namesApart(sameColumns);
  return samples.flatMap((sample) => {
    const open = names.filter((name) => !apart.includes(name));
    const gaps = gapsIn(sample, open, [...names, ...apart], samples).filter(({ proposed }) => proposed);
    const known = new Set(
      [...names, ...gaps.map(({ proposed }) => proposed?.name ?? '')].map((name) => columnKey(name, sameColumns)),
    );
    names.push(
      ...named([sample])
        .map(({ label }) => label)
        .filter((name) => !known.has(columnKey(name, sameColumns))),
    );
    return gaps.map((gap) => ({ ...gap, isNeeded: false }));
  });
}

/** What to ask about, once for each column and header however many steps need it. */
export function findGaps(stages: Sample[][], steps: StepInput[]): Gap[] {
  const gaps = new Map<string, Gap>();
  steps.forEach((step, index) => {
    const samples = stages[index].filter(({ layout }) => layout.header);
    if (samples.length === 0) return;
    const { sameColumns } = samples[0].layout;
    const earlier = stages.slice(0, index).flat();
    const names = namesIn(step);
    const needed = samples.flatMap((sample) => {
      // That an earlier step took it away is told on the step.
      const hadIt = (name: string): boolean =>
        earlier.some((each) => each.paths[0] === sample.paths[0] && hasColumn(each, name));
      return gapsIn(
        sample,
        names.filter((name) => !hadIt(name)),
        names,
        samples,
      ).map((gap) => ({ ...gap, isNeeded: true }));
    });
    const lined = entryOf(step).linesUpColumns?.(step) ? lineUpGaps(samples) : [];
    for (const gap of [...needed, ...lined]) {
      const key = `${gap.paths[0]}\n${columnKey(gap.name, sameColumns)}`;
      const isReverse = ({ name, proposed }: Gap): boolean =>
        name === gap.proposed?.name && proposed?.name === gap.name;
      if (!gaps.has(key) && ![...gaps.values()].some(isReverse)) gaps.set(key, gap);
    }
  });
  return [...gaps.values()];
}
