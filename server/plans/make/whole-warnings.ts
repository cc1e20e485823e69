import type { Problem } from '../../../shared/problems.ts';
import type { Findings } from '../../tables/workbooks/whole/rewriting.ts';
import { sumOf } from '../../work/arrays.ts';

const counted = (count: number, thing: string): string =>
  `${count.toLocaleString('en')} ${thing}${count === 1 ? '' : 's'}`;

/** What a person would have noticed, had they changed the workbook in Excel. */
export function wholeWarnings(name: string, findings: Findings): Problem[] {
  const { dropped, overwritten, pictures, hiddenRows, findsByPlace, isProtected, hasMacros, movesCells } = findings;
  const formulas = sumOf([...dropped.values()], ({ size }) => size);
  const checks = [
    overwritten > 0 && `The new text takes the place of ${counted(overwritten, 'formula')} in ${name}.`,
    pictures > 0 && `With the rows or columns, ${name} loses ${counted(pictures, 'picture')}.`,
    hiddenRows > 0 && `The steps also remove, change or sort ${counted(hiddenRows, 'hidden row')} in ${name}.`,
    isProtected &&
      `The sheet in ${name} is protected against changes. It is changed all the same, and stays protected.`,
    movesCells &&
      findsByPlace &&
      `Formulas in ${name} find cells with INDIRECT or OFFSET, which do not follow rows and columns that move. Check them afterwards.`,
    movesCells &&
      hasMacros &&
      `The macros in ${name} stay as they are. Check any that count on a row or column being in its old place.`,
  ];
  const warnings = checks.flatMap((message): Problem[] => (message ? [{ code: 'check-workbook', message }] : []));
  if (formulas === 0) return warnings;
  const message = `Excel will work out ${counted(formulas, 'formula')} again when you open ${name}; the preview marks old values with ↻. Press Enable Editing if Excel asks, and save the workbook before you send it on.`;
  return [...warnings, { code: 'left-to-calculate', message }];
}
