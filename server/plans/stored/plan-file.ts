import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { LIMITS } from '../../../shared/limits.ts';
import { ProblemError } from '../../../shared/problems.ts';
import { readingFile } from '../../work/lines.ts';
import { renameOwnFile } from '../../work/patience.ts';
import type { Plan } from '../plan.ts';
import type { PlannedFile } from '../planned-file.ts';
import { filesOfFormat1 } from './format-1.ts';
import { PlannedFiles, PlannedFilesWriter, unreadablePlan } from './planned-files.ts';

const FORMAT = 4;
const PLAN_FILE = 'plan.json';
const PLANS_KEPT_OPEN = 3;

const open = new Map<string, { version: string; plan: Plan }>();

/** A new version of the plan in a folder. Readers see the last one until `save`. */
export class PlanWriter {
  readonly #folder: string;
  /** A new name each time, since a reader may still want the last version's files. */
  readonly #name = `${randomUUID()}-files`;
  readonly #files = new PlannedFilesWriter((bytes) =>
    fs.appendFileSync(path.join(this.#folder, this.#name), bytes, { mode: 0o600 }),
  );

  constructor(folder: string) {
    this.#folder = folder;
  }

  add(file: PlannedFile): void {
    this.#files.add(file);
  }

  /** Replaces the plan in one step, since another thread may be reading it. */
  async save(plan: Omit<Plan, 'folder' | 'files'>): Promise<void> {
    const location = path.join(this.#folder, PLAN_FILE);
    const files = { name: this.#name, ...this.#files.finish() };
    fs.writeFileSync(`${location}.new`, JSON.stringify({ format: FORMAT, ...plan, folder: undefined, files }), {
      mode: 0o600,
    });
    renameOwnFile(`${location}.new`, location);
  }
}

function parsePlan(folder: string): Plan {
  const { format, files, ...plan } = JSON.parse(fs.readFileSync(path.join(folder, PLAN_FILE)).toString());
  if (format > FORMAT) {
    throw new ProblemError('newer-format', 'This job was made by a newer Tidybatch. Update Tidybatch to open it.');
  }
  if (format === 1 && Array.isArray(files?.items)) return { ...plan, folder, files: filesOfFormat1(folder, files) };
  // Format 2 has other row indexes, which `indexedFile` tells apart. Formats 2 and 3 lack what `old-edits.ts` makes up for.
  if (![2, 3, FORMAT].includes(format) || typeof files?.name !== 'string') throw new SyntaxError('not a plan');
  return { ...plan, folder, files: new PlannedFiles(readingFile(path.join(folder, files.name)), files) };
}

/** The newest stays, and the others only while they are few and their indexes small. */
function closeOldPlans(): void {
  let files = 0;
  for (const [age, [folder, { plan }]] of [...open].reverse().entries()) {
    files += plan.files.length;
    if (age >= PLANS_KEPT_OPEN || (age > 0 && files > LIMITS.filesPerJob)) open.delete(folder);
  }
}

/** The plan in a folder. Callers share it, and must not change it. */
export function openPlan(folder: string): Plan {
  try {
    const { ino, size, mtimeMs } = fs.statSync(path.join(folder, PLAN_FILE));
    const version = `${ino} ${size} ${mtimeMs}`;
    const known = open.get(folder);
    const plan = known?.version === version ? known.plan : parsePlan(folder);
    open.delete(folder);
    open.set(folder, { version, plan });
    closeOldPlans();
    return plan;
  } catch (error) {
    throw unreadablePlan(error);
  }
}
