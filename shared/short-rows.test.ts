import { expect, test } from 'vitest';
import { shortRow } from './short-rows.ts';

const long = (letter) => letter.repeat(50_000);

test('short cells stay whole, and long ones share the room of a row', () => {
  const cells = shortRow(['id', long('a'), long('b'), long('c'), 'end']);
  expect(cells).toEqual(['id', `${'a'.repeat(20_000)}…`, `${'b'.repeat(19_998)}…`, `${'c'.repeat(200)}…`, 'end']);
});

test('a change far into a cell stays in view, and cells that did not change stay equal', () => {
  const [before, after] = [
    [`${long('a')}old`, long('b'), long('c')],
    [`${long('a')}newer`, long('b'), long('c')],
  ];
  const [old, now] = [shortRow(before, after), shortRow(after, before)];
  expect([old[0], now[0]]).toEqual([`…${'a'.repeat(20)}old`, `…${'a'.repeat(20)}newer`]);
  expect(old.slice(1)).toEqual(now.slice(1));
});

test('no character is cut in half', () => {
  expect(shortRow([`a${long('😀')}`])).toEqual([`a${'😀'.repeat(10_000)}…`]);
});
