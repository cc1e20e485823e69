import { describe, expect, it } from 'vitest';
import { phrasesOf } from '../../documents/document.ts';
import { planned } from '../../testing/plans.ts';
import { selfNamed } from '../../testing/sources.ts';
import { waysTo } from './ways.ts';

const named = (text, more = {}) => ({ op: 'rename' as const, rules: [{ rule: 'template' as const, text }], ...more });

function fates({ plan }) {
  const brief = ({ newPath, problem, status, warnings }) =>
    [problem ? `${status} ${problem.code}` : (newPath ?? status), ...warnings.map(({ code }) => `!${code}`)].join(' ');
  return [...plan.files].filter(({ problem }) => problem?.code !== 'is-list').map(brief);
}

describe('a value in a file', () => {
  const day = { after: 'Date', date: 'yyyy-MM-dd' };
  it.each([
    ['Invoice No.: A/1.', { after: 'invoice no' }, 'A-1'],
    ['Invoice no\t:\t7    Page 1', { after: 'Invoice no:' }, '7'],
    ['Rechnung Nr. 8', { after: ['Invoice no', 'Rechnung Nr'] }, '8'],
    ['Due date: 1 May 2024\nDate of supply: 2 May 2024\nDate: Friday 3 May 2024', day, '2024-05-03'],
    ['Date 14/03/24', day, '2024-03-14'],
    ['Date: 03/04/24', day, 'blocked ambiguous-date'],
    ['Date: 03/04/24', { ...day, order: 'mdy' }, '2024-03-04'],
    ['Date: soon', day, 'skipped no-value'],
    ['Due date: 1 May 2024', day, '2024-05-01 !guessed'],
    ['Ref: 1\nRef: 2', { after: 'Ref' }, '1 !guessed'],
    ['Ref: 1\nREF 1\nReference: 2', { after: 'Ref' }, '1'],
    ['Name:      Date: 3 May', { after: 'Name' }, 'skipped no-value'],
    ['Number     Customer\nA-17       Oak', { after: 'Number', below: ['Number'], digits: true }, 'A-17'],
    ['Order 55 dated 3 May', { after: 'Order', until: ['dated'] }, '55'],
    ['Paid to Oak & Sons', { oneOf: ['Oak', 'Elm', 'Oak & Sons'] }, 'Oak & Sons'],
    ['Oak\nc/o Elm', { oneOf: ['Elm', 'Oak'] }, 'Oak !guessed'],
    ['\nAnn Lee\nEly', { line: 1 }, 'Ann Lee'],
    ['From: ../..', { after: 'From' }, '-'],
    ['From: ..', { after: 'From' }, 'skipped no-value'],
    ['nothing', { after: 'Ref', typed: { a: 'by/hand' } }, 'by-hand'],
  ])('%j with %j', async (text, field, fate) => {
    expect(fates(await planned({ a: text }, { fields: { x: field }, steps: [named('{@x}')] }))).toEqual([fate]);
  });

  it('names a folder by a part of a date, and takes a sidecar along', async () => {
    const steps = [named('{@day}', { keepTogether: true }), { op: 'move' as const, to: '{@day:yyyy}' }];
    const job = await planned({ 'a.md': '', 'a.txt': 'Date: 3 May 2024' }, { fields: { day }, steps });
    expect(fates(job)).toEqual(['2024/2024-05-03.md', '2024/2024-05-03.txt']);
  });

  it('refuses a field that the recipe lacks, and is plain text in a recipe without fields', async () => {
    await expect(planned({ a: '' }, { fields: { day }, steps: [named('{@x}')] })).rejects.toThrow(
      'This job has {@day}',
    );
    expect(fates(await planned({ a: '' }, { steps: [named('{@x}')] }))).toEqual(['{@x}']);
  });
});

describe('a cell of a spreadsheet', () => {
  const list = { path: 'class.csv' };

  it('comes from the row that fits the name, and the rows that fit none are told', async () => {
    const photos = selfNamed(['Ann Lee.jpg', 'IMG_0042.jpg', 'IMG_421.jpg', 'pair 7 8.jpg']);
    const files = { ...photos, 'class.csv': 'Pupil;Photo\nBob;42\nA;Ann\nAL;ann_lee\nC;7\nD;8\nE;99\n' };
    const job = await planned(files, {
      fields: { x: { list, where: 'Photo', take: 'pupil' } },
      steps: [named('{@x}')],
    });
    expect(fates(job)).toEqual(['AL.jpg', 'Bob.jpg', 'skipped no-value', 'blocked several-matches']);
    expect(job.plan.summary.unmatched?.entries).toEqual(['Ann', '99']);
  });

  it('goes in order past an unticked file, to its folder too, and says when the numbers differ', async () => {
    const files = {
      ...selfNamed(['1.jpg', '2.jpg', '3.jpg', '10.jpg']),
      'class.csv': 'Name,Form\nAnn,7A\n,7B\nCy,7C\n',
    };
    const fields = { name: { list, take: 'Name' }, form: { list, take: 'Form' } };
    const select = { except: ['2.jpg'] };
    const job = await planned(files, { select, fields, steps: [named('{@name}'), { op: 'move', to: '{@form}' }] });
    expect([fates(job), job.plan.summary.notes]).toEqual([['7A/Ann.jpg', 'skipped no-value', '7C/Cy.jpg'], []]);
    const uneven = await planned(files, { fields, steps: [named('{@name}')] });
    expect(uneven.plan.summary.notes.map(({ message }) => message)).toEqual([expect.stringContaining('3 and 4')]);
  });
});

describe('the way to a value that was clicked', () => {
  const documentOf = (text) => ({ lines: text.split('\n').map(phrasesOf), isCut: false });
  const invoice = (from, number, day) =>
    documentOf(`${from}\nCustomer     Invoice no\nSchool       ${number}\nOrder 5${number} dated ${day}\nTerms: net`);
  const sample = [invoice('Oak', 17, '3 May 2024'), invoice('Oak', 18, '4 May 2024'), invoice('Elm', 19, '5 May 2024')];
  it.each([
    ['17', { below: ['Invoice no'], digits: true }],
    ['517', { after: ['Order'], until: ['dated'], digits: true }],
    ['3 May 2024', { after: ['dated'], date: 'yyyy-MM-dd' }],
    ['Oak', { oneOf: ['Oak'] }],
    ['net', { after: ['Terms'] }],
  ])('%s', (value, field) => expect(waysTo(value, sample[0], sample)[0].field).toEqual(field));
});
