import { expect, it } from 'vitest';
import { choicesAmong } from '../columns/column-choices.ts';
import { sampleOf, samplesAtEach } from '../columns/samples.ts';
import { findGaps } from './gaps.ts';
import { withApart, withJoined } from './groups.ts';

const FILES = { a: 'Name;Email\nAnn;ann@x.org', b: 'Contact;Full name\nbo@x.org;Bo' };
const merge = { op: 'merge', output: 'all.csv' };

function stagesOf({ steps, sameColumns }) {
  const samples = Object.entries(FILES).map(([path, text]) => {
    const [columns, ...rows] = text.split('\n').map((line) => line.split(';'));
    return sampleOf({ paths: [path], columns, width: columns.length, rows, isLines: false }, sameColumns);
  });
  return samplesAtEach(samples, steps);
}

const asked = (recipe) =>
  findGaps(stagesOf(recipe), recipe.steps).map(({ name, paths, proposed }) => `${name}=${proposed?.name} in ${paths}`);

it('asks once about a column that several steps need, and not about others', () => {
  const recipe = {
    steps: [
      { op: 'dedupe', columns: ['Email'] },
      { op: 'sort', by: [{ column: 'email' }] },
    ],
  };
  expect(asked(recipe)).toEqual(['Email=Contact in b']);
  expect(asked(withJoined(recipe, 'Email', 'Contact'))).toEqual([]);
});

it('asks about every likely pair before combining, and remembers a no', () => {
  const recipe = { steps: [{ op: 'dedupe', columns: ['Contact'] }, merge] };
  expect(asked(recipe)).toEqual(['Contact=Email in a', 'Name=Full name in b']);
  expect(asked(withApart({ steps: [merge] }, 'Full name'))).toEqual(['Email=Contact in b']);
});

it('offers a later step the columns that the steps above leave', () => {
  const pick = {
    op: 'pick',
    columns: [
      { column: 'Contact', name: 'To' },
      { name: 'Tag', value: 'new' },
    ],
  };
  const recipe = withJoined({ steps: [merge, pick, { op: 'dedupe', columns: ['Name'] }] }, 'Email', 'Contact');
  const offered = stagesOf(recipe).map((samples) => choicesAmong(samples).map(({ label }) => label));
  expect(offered.slice(1, 3)).toEqual([
    ['Name', 'Email', 'Full name'],
    ['To', 'Tag'],
  ]);
  expect(asked(recipe)).toEqual(['Name=Full name in b']);
});
