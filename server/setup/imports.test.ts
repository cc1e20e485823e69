import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './programs.mjs';

const read = (file) => fs.readFileSync(path.join(ROOT, file), 'utf8');
const { dependencies } = JSON.parse(read('package.json'));

/** What each part may import besides itself. `engine` is every other folder of the server. */
const MAY_IMPORT = {
  shared: [],
  client: ['shared'],
  engine: ['shared'],
  jobs: ['engine', 'shared'],
  http: ['jobs', 'engine', 'shared'],
  cli: ['http', 'jobs', 'engine', 'shared'],
  setup: ['cli', 'shared'],
  bench: ['setup', 'cli', 'http', 'jobs', 'engine', 'shared'],
  testing: ['dist', 'bench', 'setup', 'http', 'jobs', 'engine', 'shared'],
};
const BUNDLED = ['date-fns', 'libphonenumber-js'];
const IN_PACKAGE = ['shared', 'engine', 'jobs', 'http', 'cli'];

function partOf(file) {
  const [top, folder] = file.split('/');
  if (top !== 'server') return top;
  if (folder === 'main.ts') return 'cli';
  if (file.includes('/testing/')) return 'testing';
  return folder in MAY_IMPORT ? folder : 'engine';
}

const IMPORT = /^(?:import|export)\s+(type\s)?(?:[\w\s{},*$]+from\s+)?'([^']+)'|\bimport\(\s*'([^']+)'/gm;
const imports = ['client', 'server', 'shared']
  .flatMap((top) => fs.readdirSync(path.join(ROOT, top), { recursive: true }).map((name) => path.join(top, name)))
  .map((file) => file.replaceAll(path.sep, '/'))
  .filter((file) => /\.(tsx?|mjs)$/.test(file) && !file.endsWith('.test.ts'))
  .flatMap((file) =>
    [...read(file).matchAll(IMPORT)].map(([, typeOnly, atOnce, later]) => {
      const name = atOnce ?? later;
      const target = name.startsWith('.') ? path.posix.join(file, '..', name) : undefined;
      return { file, part: partOf(file), name, target, typeOnly: Boolean(typeOnly) };
    }),
  );
const packages = imports.filter(({ target }) => !target);
const packageOf = (name) => /^(@[^/]+\/)?[^/]+/.exec(name)[0];
const listed = (found) => found.map(({ file, name }) => `${file} imports ${name}`);

test('the scan sees plain, type-only and lazy imports', () => {
  const found = imports.filter(
    ({ file, target }) => file === 'server/cli/commands.ts' && target === 'server/cli/serve.ts',
  );
  expect(found.map(({ typeOnly }) => typeOnly)).toEqual([true, false]);
  expect(listed(packages)).toContain('shared/recipe/recipe.ts imports zod');
});

test('imports point one way, from the command line and HTTP down to shared', () => {
  const wrong = imports.filter(({ part, target }) => target && ![part, ...MAY_IMPORT[part]].includes(partOf(target)));
  expect(listed(wrong)).toEqual([]);
});

test('Apply and the choosing of files know nothing of plans or steps', () => {
  const low = imports.filter(({ file }) => /^server\/(changes|sources|work)\//.test(file));
  expect(listed(low.filter(({ target }) => /^server\/(plans|steps|engine)\//.test(target ?? '')))).toEqual([]);
});

test('no module of the server imports itself through others', () => {
  let left = imports.filter(({ file, target }) => file.startsWith('server/') && target);
  // An import can be part of a circle only if something leads to it and from it.
  for (let before = 0; before !== left.length; ) {
    before = left.length;
    const [sources, targets] = [new Set(left.map(({ file }) => file)), new Set(left.map(({ target }) => target))];
    left = left.filter(({ file, target }) => targets.has(file) && sources.has(target));
  }
  expect(listed(left)).toEqual([]);
});

test('nothing below the routes knows HTTP', () => {
  const below = packages.filter(({ part }) => ['jobs', 'engine', 'shared'].includes(part));
  expect(listed(below.filter(({ name }) => /fastify|^node:http/.test(name)))).toEqual([]);
});

test('what the page loads needs nothing of Node', () => {
  const inPage = packages.filter(({ part }) => ['client', 'shared'].includes(part));
  expect(listed(inPage.filter(({ name }) => name.startsWith('node:')))).toEqual([]);
});

test('the installed program needs no development dependency', () => {
  const needed = packages.filter(
    ({ part, name, typeOnly }) => IN_PACKAGE.includes(part) && !typeOnly && !name.startsWith('node:'),
  );
  expect(
    listed(needed.filter(({ name }) => !(packageOf(name) in dependencies) && !BUNDLED.includes(packageOf(name)))),
  ).toEqual([]);
});

test('the scripts that run before the install need no package', () => {
  const early = imports.filter(
    ({ file, part }) => file.endsWith('.mjs') && ['setup', 'cli'].includes(part) && !file.endsWith('/bundle.mjs'),
  );
  expect(listed(early.filter(({ name }) => !/^node:|\.mjs$/.test(name)))).toEqual([]);
});
