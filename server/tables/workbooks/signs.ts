// What the name and the first bytes of a workbook say about it.

export const isWorkbook = (name: string): boolean => /\.(xlsx|xlsm|xlsb|xls|ods)$/i.test(name);

/** A compound file, or one of the bare record streams that Excel wrote before 1993. */
export const isBinary = (start: Buffer): boolean =>
  start.toString('hex', 0, 4) === 'd0cf11e0' || (start[0] === 9 && start[3] === 0);

/** The encoding that a byte-order mark names, unless that is UTF-8. */
export function markedEncoding(start: Buffer): string | undefined {
  return { fffe: 'utf-16le', feff: 'utf-16be' }[start.toString('hex', 0, 2)];
}

/** For markup that is not UTF-8, whatever it claims. */
export const declaredEncoding = (start: Buffer): string =>
  /(?:charset|encoding)=["']?(?!utf)([\w-]+)/i.exec(start.toString('latin1', 0, 2048))?.[1] ?? 'windows-1252';
