import type { Source } from '../../shared/api/common.ts';
import type { Job } from '../../shared/api/jobs.ts';
import type { FileItem } from '../../shared/api/plans.ts';
import type { ProblemCode } from '../../shared/problems.ts';
import type { RecipeInput } from '../../shared/recipe/recipe.ts';
import type { Samples } from '../steps/columns/use-samples.ts';

/** What the workspace tells each of its panels. */
export interface WorkspaceProps {
  source: Source;
  recipe: RecipeInput;
  onChange(recipe: RecipeInput): void;
  /** Opens “Choose which files”. */
  onChooseFiles(): void;
  /** The preview on show. While `stale`, it was made from an earlier recipe. */
  job?: Job;
  stale: boolean;
  /** Why there is none, where one file's problem ended the whole job. */
  failedWith?: ProblemCode;
  /** The first page of the selected files. */
  files: FileItem[];
  /** The job that only lists them. It is there whatever becomes of the preview. */
  listing?: Job;
  /** Their columns, before and after each step. */
  samples: Samples;
  /** The file whose rows are on show. */
  currentPath?: string;
}
