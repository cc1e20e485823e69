import fs from 'node:fs';
import { expect, test } from 'vitest';

const read = (name) => JSON.parse(fs.readFileSync(new URL(`../../${name}`, import.meta.url), 'utf8'));
const { '': project, ...packages } = read('package-lock.json').packages;
const namesWhere = (holds) => Object.keys(packages).filter((name) => holds(packages[name]));

test('the lock file is for the dependencies that package.json names', () => {
  const { dependencies, devDependencies } = read('package.json');
  expect([project.dependencies, project.devDependencies]).toEqual([dependencies, devDependencies]);
});

test('the lock file names no private registry', () => {
  expect(namesWhere(({ resolved }) => resolved && !resolved.startsWith('https://registry.npmjs.org/'))).toEqual([]);
});

test('no package needs an install script, and so none needs a compiler', () => {
  expect(namesWhere(({ hasInstallScript, optional }) => hasInstallScript && !optional)).toEqual([]);
});

test('the lock file has the build tools for Windows, macOS and Linux', () => {
  const everyVariant = Object.values(packages).flatMap((entry) => Object.keys(entry.optionalDependencies ?? {}));
  const locked = Object.keys(packages).map((folder) => folder.split('node_modules/').at(-1));
  expect(
    everyVariant.filter((name) => /(win32|darwin|linux)-(x64|arm64)/.test(name) && !locked.includes(name)),
  ).toEqual([]);
});
