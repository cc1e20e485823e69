import { utils, write } from '@e965/xlsx';

/** 3 April and 4 March 2021, shown as 4/3/21 and 3/4/21, with 10.4 shown as 10 and then 1.234. */
export function datedWorkbook(): Buffer {
  const cell = (v: number, z: string): object => ({ t: 'n', v, z });
  const rows = [
    ['day', 'paid'],
    [cell(44_289, 'm/d/yy'), cell(10.4, '0')],
    [cell(44_259, 'm/d/yy'), cell(1.234, 'General')],
  ];
  return write(utils.book_new(utils.aoa_to_sheet(rows)), { type: 'buffer', bookType: 'xlsx' });
}
