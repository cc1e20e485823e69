import type { Problem, ProblemCode } from '../../shared/problems.ts';
import { splitPath } from './checks.ts';
import type { Claim, Party } from './clashes/claims.ts';
import type { NewName } from './new-name.ts';

/** Windows's MAX_PATH, less the character that ends a string. */
const MOST_PATH_CHARACTERS = 259;

/** A file that lacks what it or its folder is named by has nowhere to go, and that need not hold up the others. */
const SKIPPING: ProblemCode[] = ['no-match', 'no-value', 'is-destination'];

export interface Placement {
  /** The file's new path: relative with `/`, or absolute outside the source. */
  to?: string;
  trashed?: boolean;
  copies: string[];
  /** The file is blocked, or skipped. */
  problem?: Problem;
  skipped?: boolean;
  /** The path that a blocked file wanted. */
  wanted?: string;
  warnings: Problem[];
  values?: Record<string, string>;
}

function warnAbout({ path, folder, name }: Claim, warnings: Problem[]): void {
  const length = folder.location.length + 1 + name.length;
  if (length > MOST_PATH_CHARACTERS) {
    const message = `With its folders, the new name of ${path} has ${length} characters. Windows Explorer may fail to open one of more than ${MOST_PATH_CHARACTERS}, so shorten it if you can.`;
    warnings.push({ code: 'long-path', message });
  }
  if (name.startsWith('.') || name.startsWith('~$')) {
    const message = `${path} will be hidden as “${name}”, and later jobs will not see it. Start the name another way.`;
    warnings.push({ code: 'invalid-name', message });
  }
}

function problemOf(path: string, blocked: NonNullable<Party['blocked']>): Problem {
  const { code, message } = blocked.problem;
  if (blocked.path === path) return blocked.problem;
  return { code, message: `${splitPath(path).name} is kept together with ${blocked.path}. ${message}` };
}

export function placementOf(name: NewName, party: Party, copying: boolean): Placement {
  const { file } = name;
  const warnings = [...name.warnings];
  const isOwn = ({ path }: Claim): boolean => path === file.path;
  const claims = party.claims.every(isOwn) ? party.claims : party.claims.filter(isOwn);
  const paths = claims.map((claim) => claim.folder.prefix + claim.name);
  if (party.blocked) {
    const problem = problemOf(file.path, party.blocked);
    if (SKIPPING.includes(problem.code)) return { copies: [], problem, skipped: true, warnings };
    return { copies: [], problem, wanted: paths.at(-1), warnings };
  }
  if (!copying && (paths[0] ?? file.path) === file.path) return { copies: [], warnings };
  for (const claim of claims) warnAbout(claim, warnings);
  return copying ? { copies: paths, warnings } : { to: paths[0], copies: [], warnings };
}
