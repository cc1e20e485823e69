import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { findDate } from './find-date.ts';
import { dateFormat } from './format-date.ts';
import { readDate } from './read-date.ts';

const two = (number?: number) => (number === undefined ? '--' : String(number).padStart(2, '0'));

function found(text: string, hints = {}) {
  const date = findDate(text, hints);
  const readings = date?.readings.map(({ year, month, day, time }) => {
    const clock = time ? ` ${two(time.hour)}:${two(time.minute)}:${two(time.second)}` : '';
    return `${year ?? '----'}/${two(month)}/${two(day)}${clock}`;
  });
  return date && `${text.slice(0, date.start)}[${readings?.join(' or ')}]${text.slice(date.end)}`;
}

describe('findDate', () => {
  it.each([
    ['bill 2021-04-23', 'bill [2021/04/23]'],
    ['2021_4_3 notes', '[2021/04/03] notes'],
    ['scan20210423b', 'scan[2021/04/23]b'],
    ['23.04.2021', '[2021/04/23]'],
    ['04-23-2021', '[2021/04/23]'],
    ['03.04.2021', '[2021/04/03 or 2021/03/04]'],
    ['04.04.2021', '[2021/04/04]'],
    ['mems_23102003', 'mems_[2003/10/23]'],
    ['23 Apr 2021', '[2021/04/23]'],
    ['April 23rd, 2021', '[2021/04/23]'],
    ['1st of May 2020', '[2020/05/01]'],
    ['Rechnung 3. Ma\u0308rz 2021', 'Rechnung [2021/03/03]'],
    ['invoice 12 23 Apr 2021', 'invoice 12 [2021/04/23]'],
    ['23-Apr-21', '[2021/04/23]'],
    ['23.04.21', '[2021/04/23]'],
    ['21-04-23', '[2023/04/21 or 2021/04/23]'],
    ['2021年4月23日', '[2021/04/23]'],
    ['app--2020-11', 'app--[2020/11/--]'],
    ['pay March 2021', 'pay [2021/03/--]'],
    ['pay 03-2021', 'pay [2021/03/--]'],
    ['Photo Jul 04, 5 49 44 PM', 'Photo [----/07/04 17:49:44]'],
    ['Jan 02, 12 05 00 AM', '[----/01/02 00:05:00]'],
    ['Screenshot 2021-04-23 at 5.49.44\u202FPM', 'Screenshot [2021/04/23 17:49:44]'],
    ['Screenshot_2021-04-23-17-49-44', 'Screenshot_[2021/04/23 17:49:44]'],
    ['PXL_20210423_174944123', 'PXL_[2021/04/23 17:49:44]'],
    ['20210423174944', '[2021/04/23 17:49:44]'],
    ['2021-04-23T17:49', '[2021/04/23 17:49:00]'],
    ['IMG-20210423-WA0001', 'IMG-[2021/04/23]-WA0001'],
    ['2021-04-23_0012', '[2021/04/23]_0012'],
    ['2021-04-23 3 amendments', '[2021/04/23] 3 amendments'],
  ])('reads %s', (text, expected) => expect(found(text)).toBe(expected));

  it.each([
    'v1.2.10',
    '10.10.10.12',
    'IMG_0486',
    'budget 2021',
    '2021-02-30',
    '30.02.2021',
    'market 12',
    'order 2021042399999',
    'tax 2020-21',
  ])('finds no date in %s', (text) => expect(found(text)).toBeUndefined());

  it('follows a given order unless only the other gives a real date', () => {
    expect(found('03.04.2021', { order: 'mdy' })).toBe('[2021/03/04]');
    expect(found('23.04.2021', { order: 'mdy' })).toBe('[2021/04/23]');
  });

  it('takes four digits for a time where one is expected', () => {
    expect(found('2015-07-04 1749', { expectTime: true })).toBe('[2015/07/04 17:49:00]');
  });

  it('finds again whatever was written in a full spelling', () => {
    const formats = ['yyyy-MM-dd HH.mm.ss', 'yyyyMMdd_HHmmss', 'MMM d, yyyy h.mm.ss a', 'do MMMM yyyy HH-mm-ss'];
    fc.assert(
      fc.property(fc.integer({ min: 0, max: 4e9 }), fc.constantFrom(...formats), (seconds, format) => {
        const [year, month, day, hour, minute, second] = new Date(seconds * 1000).toISOString().split(/\D/).map(Number);
        const date = { year, month, day, time: { hour, minute, second } };
        expect(findDate(`x ${dateFormat(format).write(date)} y`)?.readings).toEqual([date]);
      }),
    );
  });
});

describe('readDate', () => {
  it.each([
    [' 2021-04-23 ', '2021-04-23T00:00Z'],
    ['4/23/21 5:07 PM', '2021-04-23T17:07Z'],
    ['23/04/2021 09:30', '2021-04-23T09:30Z'],
    ['Fri, 23 Apr 2021 10:00:00 +0200', '2021-04-23T08:00Z'],
    ['2021-04-23T10:00:00.250Z', '2021-04-23T10:00:00.250Z'],
    ['2021-04-23T10:00:00-05:00', '2021-04-23T15:00Z'],
    ['9999-12-31', '9999-12-31T00:00Z'],
    ['April 2021', '2021-04-01T00:00Z'],
    ['Jan 9, 2023 11:05:00 PM PST', '2023-01-10T07:05Z'],
    ['2024/01/15 9:30:00\u202FAM GMT+1', '2024-01-15T08:30Z'],
    ['Mon Jan 15 2024 09:30:00 GMT+0530 (India Standard Time)', '2024-01-15T04:00Z'],
    ['Mon Jul  3 09:30:00 CEST 2023', '2023-07-03T07:30Z'],
    ['45232', '2023-11-02T00:00Z'],
    ['45232,75', '2023-11-02T18:00Z'],
    ['２０２１年４月２３日', '2021-04-23T00:00Z'],
    ['="2021-04-23"', '2021-04-23T00:00Z'],
    ['9-Feb-58', '1958-02-09T00:00Z'],
  ])('reads %s', (text, iso) => expect(readDate(text)).toMatchObject({ time: Date.parse(iso) }));

  it('needs an order for a date that reads both ways', () => {
    expect(readDate('3/4/2021')).toBe('ambiguous');
    expect(readDate('3/4/2021', 'dmy')).toMatchObject({ time: Date.UTC(2021, 3, 3) });
  });

  it.each(['', '12', '2021-13-01', 'due 2021-04-23', '2021-04-23 late', '2021-04-23 10:00 late'])(
    'takes “%s” for no date',
    (text) => {
      expect(readDate(text)).toBeUndefined();
    },
  );
});

describe('dateFormat', () => {
  const date = { year: 2021, month: 3, day: 28, time: { hour: 2, minute: 30, second: 5 } };

  it.each([
    ['YYYY-MM-DD', '2021-03-28'],
    ["yy'Q'Q EEE d MMMM", '21Q1 Sun 28 March'],
    ["yyyyMMddTHHmmss 'o''clock'", "20210328T023005 o'clock"],
  ])('writes %s', (pattern, text) => expect(dateFormat(pattern).write(date)).toBe(text));

  it('refuses letters that stand for nothing', () => {
    expect(() => dateFormat('Photo yyyy')).toThrow('single quotes');
  });
});
