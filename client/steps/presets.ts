import { CopyX, FolderPen } from 'lucide-react';
import type { Op } from '../../shared/recipe/recipe.ts';
import type { Select } from '../../shared/recipe/select.ts';
import { STEP_CATALOG } from './catalog.ts';
import type { StepEntry } from './step-entry.ts';

type Card = Pick<StepEntry<Op>, 'title' | 'term' | 'description' | 'icon' | 'searchWords' | 'group'>;

/** Jobs that people look for by name, and that are a step with a certain choice of files. */
const PRESETS = {
  copies: {
    title: 'Find duplicate files',
    term: 'copies',
    description: 'Find exact copies, see the space that they waste, and delete or move them.',
    icon: CopyX,
    searchWords: 'identical same twice photos pictures documents disk',
    group: 'files',
    op: 'trash',
    select: { copies: true, order: 'shortest', subfolders: true, kind: undefined },
  },
  folders: {
    title: 'Rename folders',
    term: 'directories',
    description: 'Type one new name and let the others follow.',
    icon: FolderPen,
    searchWords: 'subfolders',
    op: 'rename',
    select: { kind: 'folders', copies: undefined },
  },
} satisfies Record<string, Card & { op: Op; select: Select }>;

export type JobName = Op | keyof typeof PRESETS;

export const JOB_CARDS: Record<JobName, Card> = { ...STEP_CATALOG, ...PRESETS };
export const ALL_JOBS = Object.keys(JOB_CARDS) as JobName[];

export const presetOf = (job: JobName): { op: Op; select?: Select } =>
  job === 'copies' || job === 'folders' ? PRESETS[job] : { op: job };
