import { expect, it } from 'vitest';
import { tempFolder } from '../../testing/folders.ts';
import { selfNamed } from '../../testing/sources.ts';
import { rulesFromExamples } from './examples.ts';

function ask(path: string, name: string) {
  const folder = tempFolder({
    ...selfNamed(['ant.jpg', 'bee.jpg', 'cow.jpg', 'doe.jpg']),
    'a list.txt': 'bee\ncow\ndoe\n',
  });
  const dataFolder = tempFolder();
  return rulesFromExamples(
    { source: { folder }, select: { nameInList: { path: 'a list.txt' } }, examples: [{ path, name }] },
    { reach: { roots: [folder], dataFolder }, scratchFolder: tempFolder() },
  );
}

it('numbers an example by its place among the chosen files', async () => {
  expect(await ask('cow.jpg', 'Farm 02.jpg')).toEqual({ rules: [{ rule: 'template', text: 'Farm {n:2}', start: 1 }] });
});

it('refuses an example that is not chosen, or whose name no file can have', async () => {
  await expect(ask('ant.jpg', 'x.jpg')).rejects.toMatchObject({ problem: { code: 'not-found' } });
  await expect(ask('cow.jpg', 'a/b.jpg')).rejects.toMatchObject({ problem: { code: 'invalid-name' } });
});
