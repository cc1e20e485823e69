import type { Summary } from '../../../shared/api/plans.ts';
import type { Problem } from '../../../shared/problems.ts';
import type { Group } from '../../../shared/recipe/select.ts';
import { type FileGroup, groupFiles } from '../../sources/group.ts';
import { sumOf } from '../../work/shelf/iterables.ts';
import { firstOf, mapped, numbersWhere, picked, type Sequence, sequenceOf } from '../../work/shelf/sequence.ts';
import type { Input } from '../input.ts';
import type { Inputs } from '../inputs.ts';
import type { OutputContext } from './output-context.ts';
import { GROUP_TOKEN, nameFor } from './output-names.ts';

const GROUPS_NAMED = 200;
const FILES_NAMED = 8;

export interface InputGroup {
  name: string;
  files: Inputs;
}

export type Groups = Sequence<InputGroup>;

/** A new file, and the groups that go into it. */
export interface Destination {
  path: string;
  group?: string;
  groups: Groups;
}

export const soundAmong = (inputs: Inputs): Inputs => inputs.where((input) => !input.problem);

export const bytesOfRows = (inputs: Inputs): number =>
  sumOf(inputs.seen, ({ rows, problem }) => (rows && !problem ? rows.table.bytes : 0));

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
export function groupsOf(inputs: Inputs, { group, shelf }: OutputContext): Groups {
  const sound = soundAmong(inputs);
  if (!group) return sequenceOf([{ name: '', files: sound }]);
  const paths = mapped(sound.seen, ({ path }) => path);
  const found = shelf.list<FileGroup>().pushAll(groupFiles(paths, group, shelf));
  const groups = mapped(found, ({ name, members }) => ({ name, files: sound.among(members) }));
  for (const { name, files } of groups) for (const input of files) input.group = name;
  for (const input of sound.where((each) => each.group === undefined)) {
    skip(input, { code: 'no-partner', message: `${input.path} ${whyLeftOver(group)}, so it is left out.` });
  }
  return groups;
}

/** The groups that a step can use. It skips the files of those for which `whyNot` gives a reason. */
export function usableAmong(groups: Groups, whyNot: (group: InputGroup) => Problem | undefined): Groups {
  const usable = numbersWhere(groups, (group) => {
    const problem = whyNot(group);
    if (problem) for (const input of group.files) skip(input, problem);
    return !problem;
  });
  return picked(groups, usable);
}

/** One new file for each group if the name has a place for it, and otherwise one for all. */
export function destinationsOf(output: string, groups: Groups): Iterable<Destination> {
  if (!output.includes(GROUP_TOKEN)) return [{ path: output, groups }];
  return mapped(groups, (group) => ({
    path: nameFor(output, group.name),
    group: group.name,
    groups: sequenceOf([group]),
  }));
}

/** For the preview. Call it once the step has skipped what it cannot use. */
export function describeGroups(groups: Groups, inputs: Inputs, group: Group | undefined): Summary['groups'] {
  const named = (files: Inputs): { total: number; files: string[] } => ({
    total: files.length,
    files: Array.from(firstOf(files.seen, FILES_NAMED), ({ path }) => path),
  });
  const isLeftOver = ({ problem }: Input): boolean =>
    problem?.code === 'no-partner' || problem?.code === 'needs-two-files';
  return (
    group && {
      total: groups.length,
      items: Array.from(firstOf(groups, GROUPS_NAMED), ({ name, files }) => ({ name, ...named(files) })),
      leftOver: named(inputs.where(isLeftOver)),
    }
  );
}
