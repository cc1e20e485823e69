import { expect, it } from 'vitest';
import type { Group } from '../../shared/recipe/select.ts';
import { groupFiles } from './group.ts';

function grouped(names: string, group: Group) {
  const paths = names.split(' ');
  const groups = groupFiles(paths, group);
  const lines = groups.map(({ name, members }) => `${name}: ${members.map((number) => paths[number]).join(' ')}`);
  return [...lines, ...paths.filter((_, number) => !groups.some(({ members }) => members.includes(number)))];
}

it('groups by order, under what the names share or else a number', () => {
  expect(grouped('a_1 a_2 b_1 b_2 c', { by: 'order', size: 2 })).toEqual(['a: a_1 a_2', 'b: b_1 b_2', 'c']);
  expect(grouped('p10 p11 p20 p21', { by: 'order', size: 2 })).toEqual(['1: p10 p11', '2: p20 p21']);
});

it('pairs by the last mark, in the order of the marks', () => {
  expect(grouped('x_R1_R2.fq x_R1_R1.fq y_R1.fq z.fq', { by: 'marks', marks: ['_R1', '_R2'] })).toEqual([
    'x_R1: x_R1_R1.fq x_R1_R2.fq',
    'y_R1.fq',
    'z.fq',
  ]);
});

it('pairs by marks that are extensions', () => {
  expect(grouped('a.txt a.xml', { by: 'marks', marks: ['.xml', '.txt'] })).toEqual(['a: a.xml a.txt']);
});

it('pairs within each folder, and never gives two groups one name', () => {
  expect(grouped('a/x_1 a/x_2 b/x_1 b/x_2 c/x_1', { by: 'marks', marks: ['_1', '_2'] })).toEqual([
    'x: a/x_1 a/x_2',
    'x (2): b/x_1 b/x_2',
    'c/x_1',
  ]);
});

it('groups by the whole prefix, whatever its capitals', () => {
  expect(grouped('S100_a.txt s100_b.txt S1000_a.txt', { by: 'prefix', separator: '_' })).toEqual([
    'S100: S100_a.txt s100_b.txt',
    'S1000_a.txt',
  ]);
});
