// npm run docs
import fs from 'node:fs';
import path from 'node:path';
import { BUILDS, makeReady } from './make-ready.mjs';
import { ROOT } from './programs.mjs';

makeReady([BUILDS.server]);
const { recipeReference } = await import(new URL('../../dist/server/setup/recipe-reference.js', import.meta.url).href);
fs.writeFileSync(path.join(ROOT, 'docs', 'recipes.md'), recipeReference());
