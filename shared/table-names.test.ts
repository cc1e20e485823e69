import { expect, test } from 'vitest';
import { looksLikeRemovalList } from './table-names.ts';

test.each([
  'stop.csv',
  'lists/Stop 2026-03.xlsx',
  'stoplist.txt',
  'unsubscribed.csv',
  'Opt-outs.csv',
  'DoNotMail.csv',
  'hard_bounces.csv',
  'to_remove2.csv',
  'Exclusions.xlsx',
])('takes %s for a list of people to remove', (path) => {
  expect(looksLikeRemovalList(path)).toBe(true);
});

test.each([
  'Exclusive offers.csv',
  'Bus stop names.csv',
  'Orders (removed rows).csv',
  'Removals quotes.xlsx',
  'To do notes.txt',
  'unsubscribed/members.csv',
  'unsubscribed.pdf',
])('takes %s for data', (path) => {
  expect(looksLikeRemovalList(path)).toBe(false);
});
