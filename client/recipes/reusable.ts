import type { Source } from '../../shared/api/common.ts';
import type { List } from '../../shared/recipe/list.ts';
import type { Read } from '../../shared/recipe/read.ts';
import type { RecipeInput } from '../../shared/recipe/recipe.ts';
import { isTableName } from '../../shared/table-names.ts';
import { withUsedFields } from '../names/fields/field-edits.ts';
import { withResultsSettled } from '../select/earlier-results.ts';
import { withSelect } from '../select/with-select.ts';
import { entryOf } from '../steps/catalog.ts';
import { listsOf, mapLists, pathInSource } from './list-places.ts';
import { topFolderOf, underTop, withoutTop } from './top-folder.ts';

export const WORKBOOK = /\.(xls[xmb]?|ods)$/i;

/** A recipe with the files that it was made for. */
export interface InHand {
  source: Source;
  recipe: RecipeInput;
  files: { path: string }[];
}

const topOf = ({ source, files }: Omit<InHand, 'recipe'>): string => ('upload' in source ? topFolderOf(files) : '');

/** The recipe for use on other files. It never takes in more than this one did: where files were ticked, it asks. */
export function reusable({ source, recipe, files }: InHand): RecipeInput {
  const general = mapLists(
    withUsedFields(recipe, (field) => ({ ...field, typed: undefined })),
    (list) => amongFiles(list, source),
  );
  const lists = listsOf(general).flatMap((list) => ('path' in list ? list.path : []));
  const tables = files.map(({ path }) => path).filter((path) => isTableName(path) && !lists.includes(path));
  const forOthers = {
    ...withSelect(withResultsSettled(general), { keep: undefined, paths: recipe.select?.paths && [] }),
    // As on the page, so that the command line does the same with it.
    ...(tables.some((path) => WORKBOOK.test(path)) && { workbooks: recipe.workbooks ?? ('whole' as const) }),
    ...generalReading(recipe, tables),
    steps: general.steps.map((step) => entryOf(step).forOtherFiles?.(step) ?? step),
  };
  return withoutTop(forOthers, topOf({ source, files }));
}

function amongFiles(list: List, source: Source): List {
  if (!('path' in list) || 'upload' in list || list.linked) return list;
  return { ...list, path: pathInSource(list, source) ?? list.path };
}

/** Next week's files have other names, so a correction that every file had becomes one for all files. */
function generalReading(
  { read, readByFile = {} }: RecipeInput,
  tables: string[],
): Pick<RecipeInput, 'read' | 'readByFile'> {
  const isShared = ([field, value]: [string, unknown]): boolean => {
    const concerned = field === 'sheet' ? tables.filter((path) => WORKBOOK.test(path)) : tables;
    return concerned.length > 0 && concerned.every((path) => readByFile[path]?.[field as keyof Read] === value);
  };
  const shared = Object.values(readByFile).flatMap(Object.entries).filter(isShared);
  const own = Object.entries(readByFile).flatMap(([path, fields]) => {
    const rest = Object.entries(fields).filter((field) => !isShared(field));
    return rest.length > 0 ? [[path, Object.fromEntries(rest)]] : [];
  });
  return {
    read: shared.length > 0 ? { ...read, ...Object.fromEntries(shared) } : read,
    readByFile: own.length > 0 ? Object.fromEntries(own) : undefined,
  };
}

const laidOver = <Fields extends object>(under?: Fields, over?: Fields): Fields | undefined =>
  under && over ? { ...under, ...over } : (over ?? under);

/** A saved recipe laid over the choices already made about the files in hand. */
export function withSavedRecipe({ recipe: inHand, ...place }: InHand, general: RecipeInput): RecipeInput {
  const saved = underTop(general, topOf(place));
  const except = [...new Set([saved, inHand].flatMap(({ select }) => select?.except ?? []))];
  return withSelect(
    {
      ...saved,
      select: laidOver(saved.select, inHand.select),
      read: laidOver(saved.read, inHand.read),
      readByFile: laidOver(saved.readByFile, inHand.readByFile),
    },
    { except: except.length > 0 ? except : undefined },
  );
}
