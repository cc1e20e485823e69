// npm run docs
import fs from 'node:fs';
import path from 'node:path';
import { buildTools, makeReady } from './make-ready.mjs';
import { ROOT } from './programs.mjs';

makeReady([buildTools]);
const { recipeReference } = await import(new URL('../../dist/tools/recipe-reference.js', import.meta.url).href);
fs.writeFileSync(path.join(ROOT, 'docs', 'recipes.md'), recipeReference());
