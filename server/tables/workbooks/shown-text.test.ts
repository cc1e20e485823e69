import { expect, test } from 'vitest';
import { readSheet, savedXlsx } from '../../testing/workbooks.ts';

async function shown(cell: string, format: string | number = 0, date1904 = false) {
  const { csv } = await readSheet(
    await savedXlsx({ sheets: [{ rows: `<row>${cell}</row>` }], formats: [format], date1904 }),
  );
  return csv.slice(0, -1);
}

test.each([
  ['69.0', 0, '69'],
  ['-0', 0, '0'],
  ['0.30000000000000004', 0, '0.3'],
  ['1.1000000000000001', 0, '1.1'],
  ['9.9999999999999995E-8', 0, '0.0000001'],
  ['1E+300', 0, '1E+300'],
  ['4006381333931', 0, '4006381333931'],
  ['1.23456789012345E+21', 0, '1234567890123450000000'],
  ['12345678901234567891', 0, '12345678901234567891'],
  ['12345678901234567891', '0', '12345678901234567891'],
  ['4111111111111111', '0000 0000 0000 0000', '4111111111111111'],
  ['4006381333931', 11, '4006381333931'],
  ['12345', 11, '1.23E+04'],
  ['501', '00000', '00501'],
  ['501.6', '00000', '00502'],
  ['12345678', '000-00-0000', '012-34-5678'],
  ['501', 49, '501'],
  ['1.005', 2, '1.01'],
  ['1234.5', 4, '"1,234.50"'],
  ['0.125', 10, '12.50%'],
  ['-12.5', 44, '$(12.50)'],
  ['12.5', '0.00\\ [$€-407]', '12.50 €'],
  ['7', ';;;', '7'],
  ['7', '"unclosed', '7'],
  ['7', 999, '7'],
  ['45351', 14, '2024-02-29'],
  ['45351', 31, '2024-02-29'],
  ['45351.375', 22, '2024-02-29 09:00'],
  ['45351', 'dd/mm/yyyy', '29/02/2024'],
  ['45351', '[Red]d\\-mmm\\-yy;@', '29-Feb-24'],
  ['45351.99999999', 'yyyy-mm-dd hh:mm:ss', '2024-03-01 00:00:00'],
  ['59', 14, '1900-02-28'],
  ['61', 14, '1900-03-01'],
  ['0.5625', 18, '1:30 PM'],
  ['1.5', 46, '36:00:00'],
])('the number %s in format %s reads as %s', async (value, format, text) => {
  expect(await shown(`<c s="1"><v>${value}</v></c>`, format)).toBe(text);
});

test.each([
  ['43889', 14, '2024-02-29'],
  ['1.5', 46, '36:00:00'],
  ['-0.0625', 20, '-1:30'],
  ['43889', 1, '43889'],
])('counted from 1904, %s in format %s reads as %s', async (value, format, text) => {
  expect(await shown(`<c s="1"><v>${value}</v></c>`, format, true)).toBe(text);
});

test.each([
  ['<c t="b"><v>1</v></c><c t="b"><v>0</v></c>', 'TRUE,FALSE'],
  ['<c t="e"><f>1/0</f><v>#DIV/0!</v></c>', '#DIV/0!'],
  ['<c><f>1+2</f><v>3</v></c><c t="str"><f>"00"&amp;7</f><v>007</v></c>', '3,007'],
  ['<c t="inlineStr"><is><r><t>a </t></r><r><rPr><b/></rPr><t>b</t></r></is></c>', 'a b'],
  ['<c t="inlineStr"><is><t>東京</t><rPh><t>トウキョウ</t></rPh></is></c>', '東京'],
  ['<c t="inlineStr"><is>\n <t>&lt;&#233;&#x1F600;&amp;lt;<![CDATA[<&amp;>]]></t>\n</is></c>', '<é😀&lt;<&amp;>'],
  ['<c t="inlineStr"><is><t>a_x000D_\r\nb _x005F_x000D_</t></is></c>', '"a\r\nb _x000D_"'],
  ['<x:c r="B1" t="inlineStr"><x:is><x:t>prefixed</x:t></x:is></x:c>', ',prefixed'],
  ['<c s="99"><v>5</v></c>', '5'],
])('the cells %s read as %s', async (cells, text) => {
  expect(await shown(cells)).toBe(text);
});

test.each([false, true])('a date that is spelled out reads as that day (1904: %s)', async (date1904) => {
  expect(await shown('<c t="d" s="1"><v>2024-02-29T13:30:00</v></c>', 22, date1904)).toBe('2024-02-29 13:30');
});
