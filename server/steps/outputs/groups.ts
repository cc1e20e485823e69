import type { Summary } from '../../../shared/api/plans.ts';
import type { Problem } from '../../../shared/problems.ts';
import type { Group } from '../../../shared/recipe/select.ts';
import { groupFiles } from '../../sources/group.ts';
import { sumOf } from '../../work/arrays.ts';
import type { Input } from '../input.ts';
import type { OutputContext } from './output-context.ts';
import { GROUP_TOKEN, nameFor } from './output-names.ts';

const GROUPS_NAMED = 200;
const FILES_NAMED = 8;

export interface InputGroup {
  name: string;
  files: Input[];
}

export type Groups = InputGroup[];

/** A new file, and the groups that go into it. */
export interface Destination {
  path: string;
  group?: string;
  groups: Groups;
}

export const soundAmong = (inputs: Input[]): Input[] => inputs.filter((input) => !input.problem);

export const bytesOfRows = (inputs: Input[]): number =>
  sumOf(inputs, ({ rows, problem }) => (rows && !problem ? rows.table.bytes : 0));

export function skip(input: Input, problem: Problem): void {
  Object.assign(input, { problem, isSkipped: true });
}

function whyLeftOver(group: Group): string {
  switch (group.by) {
    case 'order':
      return `is left over when the files are taken ${group.size} at a time`;
    case 'marks':
      return `has no partner whose name differs only by ${group.marks.map((mark) => `“${mark}”`).join(' or ')}`;
    case 'prefix':
      return `shares the start of its name, up to “${group.separator}”, with no other file`;
  }
}

/** The sound inputs in groups, or as one group without a name. It skips those that are left over. */
export function groupsOf(inputs: Input[], { group }: OutputContext): Groups {
  const sound = soundAmong(inputs);
  if (!group) return [{ name: '', files: sound }];
  const paths = sound.map(({ path }) => path);
  const groups = groupFiles(paths, group).map(({ name, members }) => ({ name, files: members.map((at) => sound[at]) }));
  for (const { name, files } of groups) for (const input of files) input.group = name;
  for (const input of sound.filter((each) => each.group === undefined)) {
    skip(input, { code: 'no-partner', message: `${input.path} ${whyLeftOver(group)}, so it is left out.` });
  }
  return groups;
}

/** The groups that a step can use. It skips the files of those for which `whyNot` gives a reason. */
export function usableAmong(groups: Groups, whyNot: (group: InputGroup) => Problem | undefined): Groups {
  return groups.filter((group) => {
    const problem = whyNot(group);
    if (problem) for (const input of group.files) skip(input, problem);
    return !problem;
  });
}

/** One new file for each group if the name has a place for it, and otherwise one for all. */
export function destinationsOf(output: string, groups: Groups): Destination[] {
  if (!output.includes(GROUP_TOKEN)) return [{ path: output, groups }];
  return groups.map((group) => ({ path: nameFor(output, group.name), group: group.name, groups: [group] }));
}

/** For the preview. Call it once the step has skipped what it cannot use. */
export function describeGroups(groups: Groups, inputs: Input[], group: Group | undefined): Summary['groups'] {
  const named = (files: Input[]): { total: number; files: string[] } => ({
    total: files.length,
    files: files.slice(0, FILES_NAMED).map(({ path }) => path),
  });
  const isLeftOver = ({ problem }: Input): boolean =>
    problem?.code === 'no-partner' || problem?.code === 'needs-two-files';
  return (
    group && {
      total: groups.length,
      items: groups.slice(0, GROUPS_NAMED).map(({ name, files }) => ({ name, ...named(files) })),
      leftOver: named(inputs.filter(isLeftOver)),
    }
  );
}
