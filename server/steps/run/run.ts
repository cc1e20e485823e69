import fs from 'node:fs';
import path from 'node:path';
import { LIMITS } from '../../../shared/limits.ts';
import { ProblemError } from '../../../shared/problems.ts';
import type { StepOf } from '../../../shared/recipe/recipe.ts';
import { batchesFromTop } from '../../tables/scan-file.ts';
import { renameOwnFile } from '../../work/patience.ts';
import type { Input } from '../input.ts';
import {
  describeGroups,
  destinationsOf,
  type Groups,
  groupsOf,
  type InputGroup,
  usableAmong,
} from '../outputs/groups.ts';
import type { NewFile, OutputContext, OutputOutcome, Run } from '../outputs/output-context.ts';
import { commandLine, filesNeeded, filledIn } from './command.ts';
import { findProgram } from './programs.ts';

/** The file itself, or a copy under its name of what the row steps left of it. */
function locationOf({ location, rows }: Input, { kept }: OutputContext): string {
  if (!rows || rows.table === rows.source) return location;
  const folder = kept.newFile('input');
  const copy = path.join(folder, path.basename(location) + (rows.table.layout.format === 'workbook' ? '.csv' : ''));
  fs.mkdirSync(folder, { mode: 0o700 });
  if (rows.table.layout.format === 'workbook') {
    // Decoding leaves out the values that a sheet's copy holds.
    for (const batch of batchesFromTop(rows.table)) fs.appendFileSync(copy, batch.decode(0, batch.byteLength));
  } else {
    renameOwnFile(rows.table.location, copy);
    rows.table.location = copy;
  }
  return copy;
}

function groupsToRun(step: StepOf<'run'>, needed: number, inputs: Input[], context: OutputContext): Groups {
  const groups = groupsOf(inputs, context);
  if (!context.group) {
    if (needed === 1) return groups[0].files.map((file) => ({ name: '', files: [file] }));
    const message = `“${step.program}” takes ${needed} files at a time. Choose how the files are put together.`;
    throw new ProblemError('needs-two-files', message);
  }
  return usableAmong(groups, ({ name, files }) => {
    const message = `“${step.program}” takes ${needed} files, and the group “${name}” has only ${files.length}.`;
    return files.length < needed ? { code: 'no-partner', message } : undefined;
  });
}

/** Only works out the commands. Apply runs them. */
export function run(step: StepOf<'run'>, inputs: Input[], context: OutputContext): OutputOutcome {
  const { command } = findProgram(context.reach.dataFolder, step.program);
  const lines: string[] = [];
  function runOf({ files }: InputGroup): Run {
    const locations = files.map((input) => locationOf(input, context));
    if (lines.length < LIMITS.pageItems) lines.push(commandLine(filledIn(command, locations)));
    return { files: files.map((input) => input.path), locations };
  }
  const all = groupsToRun(step, filesNeeded(command), inputs, context);
  const files = destinationsOf(step.output, all).map(
    ({ groups, ...place }): NewFile => ({
      ...place,
      program: { command, runs: groups.map(runOf) },
      report: { kind: 'run', runs: groups.length },
    }),
  );
  return { files, commands: { total: all.length, lines }, groups: describeGroups(all, inputs, context.group) };
}
