import type { SavedRecipe } from '../../shared/api/stored.ts';
import { recipeSchema, type StepInput } from '../../shared/recipe/recipe.ts';

const PHOTOS = ['jpg', 'jpeg', 'heic', 'heif', 'png', 'tif', 'tiff', 'dng'].map((extension) => `*.${extension}`);

function ready(id: string, name: string, steps: StepInput[], include?: string[]): SavedRecipe {
  return {
    id,
    name,
    builtIn: true,
    recipe: recipeSchema.parse({ version: 1, ...(include && { select: { include } }), steps }),
  };
}

export const READY_RECIPES: SavedRecipe[] = [
  ready('first-200-rows', 'Keep the first 200 rows', [{ op: 'truncate', rows: 200 }]),
  ready('clean-mailing-list', 'Clean a mailing list', [
    { op: 'filter', action: 'remove', column: 'Email', test: { is: 'invalid-email' } },
    { op: 'dedupe', columns: ['Email'], across: 'all' },
  ]),
  ready('combine-exports', 'Combine exports', [{ op: 'merge', output: 'combined.csv', sourceColumn: 'Source file' }]),
  ready(
    'date-my-photos',
    'Date my photos',
    [{ op: 'rename', rules: [{ rule: 'template', text: '{taken:yyyy-MM-dd} {name}' }], onClash: 'number' }],
    PHOTOS,
  ),
];
