import type { SavedRecipe } from '../../shared/api/stored.ts';
import { USUAL_NAMES } from '../../shared/matching/usual-names.ts';
import { type RecipeInput, recipeSchema, type StepInput } from '../../shared/recipe/recipe.ts';

const PHOTOS = ['jpg', 'jpeg', 'heic', 'heif', 'png', 'tif', 'tiff', 'dng'].map((extension) => `*.${extension}`);
const { email, firstName, lastName, postcode } = USUAL_NAMES;

function ready(id: string, name: string, steps: StepInput[], more: Partial<RecipeInput> = {}): SavedRecipe {
  return {
    id,
    name,
    builtIn: true,
    recipe: recipeSchema.parse({ version: 1, ...more, steps }),
  };
}

export const READY_RECIPES: SavedRecipe[] = [
  ready('first-200-rows', 'Keep the first 200 rows', [{ op: 'truncate', rows: 200 }]),
  ready(
    'clean-mailing-list',
    'Clean a mailing list',
    [
      { op: 'filter', action: 'remove', column: 'Email', test: { is: 'invalid-email' } },
      { op: 'filter', action: 'remove', test: { contains: { values: ['unsubscribed'] } } },
      // The page fills in the list from among the files, or asks for it.
      { op: 'suppress', list: { values: [] }, columns: ['Email'] },
      { op: 'dedupe', columns: ['Email'], across: 'all' },
    ],
    { sameColumns: [email] },
  ),
  ready('combine-exports', 'Combine exports', [{ op: 'merge', output: 'combined.csv', sourceColumn: 'Source file' }], {
    sameColumns: [email, firstName, lastName, postcode],
  }),
  ready(
    'date-my-photos',
    'Date my photos',
    [{ op: 'rename', rules: [{ rule: 'template', text: '{taken:yyyy-MM-dd} {name}' }], onClash: 'number' }],
    { select: { include: PHOTOS } },
  ),
];
