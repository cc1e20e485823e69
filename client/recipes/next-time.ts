import type { List } from '../../shared/recipe/list.ts';
import type { RecipeInput } from '../../shared/recipe/recipe.ts';
import { type ListInFile, placeOf } from '../steps/lists/list-place.ts';
import { formatList } from '../ui/format.ts';
import { listsOf } from './list-places.ts';

const MOST_NAMED = 3;

const some = (paths: string[]): string => formatList(paths.slice(0, MOST_NAMED), paths.length);

function ofList(list: List): string | undefined {
  const { path } = list as ListInFile;
  return {
    pasted: undefined,
    dropped: `It keeps today’s copy of ${path}. To have later changes count, put the list among the files, or link to it.`,
    'among-files': `It looks for ${path} among the new files, and asks if it is not there.`,
    elsewhere: `It always reads ${path}.`,
  }[placeOf(list)];
}

/** What a recipe will do about lists, files and sheets when it meets other files. */
export function nextTime(recipe: RecipeInput): string[] {
  const {
    select: { paths, except = [] } = {},
    read: { sheet, documents: _, ...reading } = {},
    readByFile = {},
  } = recipe;
  const corrected = Object.keys(readByFile);
  const sentences = [
    ...listsOf(recipe).map(ofList),
    paths && (paths.length === 0 ? 'It asks which files to take.' : `It takes only ${some(paths)}.`),
    except.length > 0 && `It leaves out ${some(except)}.`,
    sheet && (sheet === '*' ? 'It reads every sheet.' : `It reads the sheet “${sheet}” of each workbook.`),
    Object.keys(reading).length > 0 && 'It reads every file in the way that was set under “Change”.',
    corrected.length > 0 && `The way of reading ${some(corrected)} holds only for a file of the same name.`,
  ];
  return [...new Set(sentences.filter((sentence) => typeof sentence === 'string'))];
}
