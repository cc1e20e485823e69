import fs from 'node:fs';
import { expect, test } from 'vitest';
import { recipeSchema } from '../../shared/recipe/recipe.ts';
import { STEP_KINDS } from '../../shared/steps/index.ts';
import { recipeReference } from './recipe-reference.ts';

const page = (name: string) => fs.readFileSync(new URL(`../../docs/${name}`, import.meta.url), 'utf8');

test('docs/recipes.md says what the schemas say', () => {
  expect(page('recipes.md'), 'Run `npm run docs`.').toBe(recipeReference());
});

test('the reference has a section for every step', () => {
  const sections = [...recipeReference().matchAll(/^### `"op": "(\w+)"`$/gm)].map((match) => match[1]);
  expect(sections.sort()).toEqual(Object.keys(STEP_KINDS).sort());
});

test('the example in the reference is a valid recipe', () => {
  const example = /```json\n(.*?)```/s.exec(recipeReference())?.[1] ?? '';
  expect(recipeSchema.parse(JSON.parse(example)).steps).toHaveLength(3);
});
