import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ProblemError } from '../../shared/problems.ts';
import { meansInUse, systemCode } from '../work/disk-problems.ts';
import { packFiles, unpackFiles } from './packed-files.ts';
import type { Plan } from './plan.ts';

const FORMAT = 1;
const PLAN_FILE = 'plan.json';
const PLANS_KEPT_OPEN = 3;
const RENAME_TRIES = 20;

const open = new Map<string, { version: string; plan: Plan }>();

/** Returns the file's name, or '' if none is needed. It is a new one, since a reader may still want the last. */
function saveStamps(folder: string, stamps: DataView): string {
  if (stamps.byteLength === 0) return '';
  const name = `${randomUUID()}-stamps`;
  fs.writeFileSync(path.join(folder, name), stamps, { mode: 0o600 });
  return name;
}

function readStamps(folder: string, name: unknown): DataView {
  const bytes = name ? fs.readFileSync(path.join(folder, String(name))) : Buffer.alloc(0);
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Replaces the plan in one step, since another thread may be reading it. */
export async function savePlan({ folder, ...plan }: Plan): Promise<void> {
  const location = path.join(folder, PLAN_FILE);
  const packed = packFiles(plan.files);
  const files = { ...packed, stamps: saveStamps(folder, packed.stamps) };
  fs.writeFileSync(`${location}.new`, JSON.stringify({ format: FORMAT, ...plan, files }), { mode: 0o600 });
  for (let tries = 1; ; tries++) {
    try {
      return fs.renameSync(`${location}.new`, location);
    } catch (error) {
      if (tries === RENAME_TRIES || !meansInUse(systemCode(error))) throw error;
      await sleep(50);
    }
  }
}

function parsePlan(folder: string): Plan {
  const { format, ...plan } = JSON.parse(fs.readFileSync(path.join(folder, PLAN_FILE)).toString());
  if (format > FORMAT) {
    throw new ProblemError('newer-format', 'This job was made by a newer Tidybatch. Update Tidybatch to open it.');
  }
  if (format !== FORMAT || !Array.isArray(plan.files?.items)) throw new SyntaxError('not a plan');
  return { ...plan, files: unpackFiles({ ...plan.files, stamps: readStamps(folder, plan.files.stamps) }), folder };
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
    for (const oldest of [...open.keys()].slice(0, -PLANS_KEPT_OPEN)) open.delete(oldest);
    return plan;
  } catch (error) {
    if (!(error instanceof SyntaxError) && systemCode(error) !== 'ENOENT') throw error;
    throw new ProblemError('damaged-data', 'The preview of this job is gone or damaged. Run the job again.');
  }
}
