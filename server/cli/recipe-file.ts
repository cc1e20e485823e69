import fs from 'node:fs';
import { ProblemError } from '../../shared/problems.ts';
import { type Recipe, recipeSchema } from '../../shared/recipe/recipe.ts';
import { parseRecipe, problemOf } from '../jobs/index.ts';
import { readText } from '../tables/detect/text.ts';
import { diskProblem } from '../work/disk-problems.ts';
import { readParkedJson, SHORT_JSON_BYTES } from '../work/parked/read-json.ts';
import { WrongUsage } from './exit-codes.ts';

function parseJson(text: string, name: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const position = /at position (\d+)/.exec(String(error))?.[1];
    const line = position ? text.slice(0, Number(position)).split('\n').length : undefined;
    throw new ProblemError(
      'invalid-recipe',
      `“${name}” is not valid JSON${line ? ` at line ${line}` : ''}. Check its quotes, commas and brackets, and write each \\ as \\\\.`,
      line,
    );
  }
}

/** The value with its long lists parked in `copy`, or undefined if it has a fault, which reading it whole will name. */
async function parkedIn(copy: string, location: string): Promise<unknown> {
  try {
    await fs.promises.writeFile(copy, readText(location, location), { mode: 0o600 });
    return JSON.parse(await readParkedJson(copy, recipeSchema));
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof ProblemError) return undefined;
    throw diskProblem(error, 'Tidybatch’s data folder', 'write');
  }
}

/** In any encoding, since Notepad and PowerShell each have their own. A long one needs a place for a copy. */
export async function readRecipeFile(location: string, newPlace: () => Promise<string>): Promise<Recipe> {
  if (!fs.existsSync(location) || !fs.statSync(location).isFile()) {
    throw new WrongUsage('not-found', `There is no file “${location}”. Give the recipe first, then the folder.`);
  }
  const parked = fs.statSync(location).size > SHORT_JSON_BYTES ? await parkedIn(await newPlace(), location) : undefined;
  try {
    return parseRecipe(parked ?? parseJson([...readText(location, location)].join(''), location));
  } catch (error) {
    const { code, message, line } = problemOf(error);
    throw new WrongUsage(code, message, line);
  }
}
