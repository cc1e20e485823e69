import { format, getFormatFromId, getFormatInfo, isValidFormat } from 'numfmt';
import { DAYS_TO_1904 } from './dates.ts';
import type { Cell, Workbook } from './workbook.ts';

type ShowNumber = (written: string) => string;

const EXCEL_DIGITS = 15;
const WHOLE_NUMBER = /^(?:0|-?[1-9]\d*)$/;

const PLAIN_DIGITS = new Intl.NumberFormat('en', { useGrouping: false, maximumSignificantDigits: 21 });

/** Like Excel's General in a wide column, except that a long whole number is never cut to `1.23E+15`. */
export function showGeneral(written: string): string {
  if (WHOLE_NUMBER.test(written)) return written;
  const exact = Number(written);
  const needsNoRounding = written.length <= EXCEL_DIGITS || Number.isInteger(exact);
  const number = needsNoRounding ? exact : Number(exact.toPrecision(EXCEL_DIGITS));
  const text = String(number);
  if (!text.includes('e')) return text;
  const size = Math.abs(number);
  return size >= 1e-9 && size < 1e30 ? PLAIN_DIGITS.format(number) : text.toUpperCase();
}

export function codeOf(numberFormat: string | number): string {
  if (typeof numberFormat === 'string') return numberFormat;
  // Excel shows its short date in the computer's regional style, which the file does not record. Year first is never misread.
  return (getFormatFromId(numberFormat) ?? 'General').replace('m/d/yyyy', 'yyyy-mm-dd').replace('dd h:', 'dd hh:');
}

function showWithCode(fullCode: string, date1904: boolean): ShowNumber {
  const { type, isDate } = getFormatInfo(fullCode);
  // A currency's region, as in [$€-407], does not change Excel's decimal mark, but would change numfmt's.
  const code = isDate ? fullCode : fullCode.replace(/(\[\$[^\]-]*)-[^\]]*\]/g, '$1]').replaceAll('[$]', '');
  const shift = date1904 && (type === 'date' || type === 'datetime') ? DAYS_TO_1904 : 0;
  const longFrom = type === 'scientific' ? 1e11 : 1e15;
  return (written) => {
    const number = Number(written);
    const size = Math.abs(number);
    // Rounding would make different card numbers or barcodes equal.
    if (Number.isInteger(number) && size >= longFrom && size < 1e21) {
      const digits = showGeneral(written);
      if (type === 'scientific' || digits.replace(/^-|0+$/g, '').length > EXCEL_DIGITS) return digits;
    }
    const shown = type === 'time' && number < 0 ? `-${format(code, size)}` : format(code, number + shift);
    // Spaces at the ends only align the cell, and a value that its format hides is still there.
    return shown.trim() || showGeneral(written);
  };
}

/** Gives each cell of a workbook the text that Excel shows for it. */
export function cellShower({
  numberFormats,
  date1904,
}: Pick<Workbook, 'numberFormats' | 'date1904'>): (cell: Cell) => string {
  const byFormat = new Map<string | number, ShowNumber>();

  function showerFor(code: string): ShowNumber {
    if (/^(general|@|)$/i.test(code) || !isValidFormat(code)) return showGeneral;
    const show = showWithCode(code, date1904);
    if (!/^0+$/.test(code)) return show;
    return (written) => (/^\d+$/.test(written) ? showGeneral(written).padStart(code.length, '0') : show(written));
  }

  return ({ type, value, style, shown }) => {
    if (shown) return shown;
    if (type === 'boolean') return value === '1' ? 'TRUE' : 'FALSE';
    if (type !== 'number') return value;
    const numberFormat = numberFormats[style];
    let show = byFormat.get(numberFormat);
    if (!show) {
      show = showerFor(codeOf(numberFormat));
      byFormat.set(numberFormat, show);
    }
    return show(value);
  };
}
