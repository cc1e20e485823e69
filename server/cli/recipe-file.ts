import fs from 'node:fs';
import { ProblemError } from '../../shared/problems.ts';
import type { Recipe } from '../../shared/recipe/recipe.ts';
import { parseRecipe, problemOf } from '../jobs/index.ts';
import { readText } from '../tables/detect/text.ts';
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

/** In any encoding, since Notepad and PowerShell each have their own. */
export function readRecipeFile(location: string): Recipe {
  if (!fs.existsSync(location) || !fs.statSync(location).isFile()) {
    throw new WrongUsage('not-found', `There is no file “${location}”. Give the recipe first, then the folder.`);
  }
  try {
    return parseRecipe(parseJson([...readText(location, location)].join(''), location));
  } catch (error) {
    const { code, message, line } = problemOf(error);
    throw new WrongUsage(code, message, line);
  }
}
