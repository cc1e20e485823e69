import fs from 'node:fs';
import { expect, test } from 'vitest';
import { recipeSchema, stepSchema } from '../../shared/recipe/recipe.ts';
import { ruleSchema } from '../../shared/recipe/rules.ts';
import { recipeReference } from './recipe-reference.ts';

const page = (name: string) => fs.readFileSync(new URL(`../../docs/${name}`, import.meta.url), 'utf8');

test('docs/recipes.md says what the schemas say', () => {
  expect(page('recipes.md'), 'Run `npm run docs`.').toBe(recipeReference());
});

test.each([
  ['op', stepSchema, '## Row steps', '## Rename rules'],
  ['rule', ruleSchema, '## Rename rules', undefined],
])('every %s has a section that names all its fields', (tag, schema, from, to) => {
  const text = recipeReference();
  const sections = text.slice(text.indexOf(from), to && text.indexOf(to)).split('\n### ');
  for (const { shape } of schema.options) {
    const section = sections.find((each) => each.startsWith(`\`${shape[tag].value}\``));
    expect(section, shape[tag].value).toBeDefined();
    for (const name of Object.keys(shape).filter((each) => each !== tag)) expect(section).toContain(`\`${name}\``);
  }
});

test('the example in the reference is a valid recipe', () => {
  const example = /```json\n(.*?)```/s.exec(recipeReference())?.[1] ?? '';
  expect(recipeSchema.parse(JSON.parse(example)).steps).toHaveLength(3);
});

test('every link in the docs leads to a file, and to a heading in it', () => {
  const docs = new URL('../../docs/', import.meta.url);
  const anchorsOf = (text) =>
    [...text.matchAll(/^#+ (.*)/gm)].map(
      ([, title]) =>
        `#${title
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-')}`,
    );
  const leads = (url) =>
    fs.existsSync(url) && (!url.hash || anchorsOf(fs.readFileSync(url, 'utf8')).includes(url.hash));
  const broken = ['../README.md', ...fs.readdirSync(docs).filter((name) => name.endsWith('.md'))].flatMap((name) =>
    [...page(name).matchAll(/\]\((?!https?:)([^)]+)\)/g)]
      .filter(([, link]) => !leads(new URL(link, new URL(name, docs))))
      .map(([, link]) => `${name}: ${link}`),
  );
  expect(broken).toEqual([]);
});
