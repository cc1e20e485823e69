// The rows of the workbooks that are written as text.
import { address } from './data.ts';

export type Value = string | number | Date;

const HEADER = ['id', 'email', 'name', 'town', 'zip', 'joined', 'amount', 'visits', 'status', 'note'];
const TOWNS = ['Ely', 'Rye', 'Hull', 'Zürich', 'Málaga', 'Łódź', 'York'];
const DAY_MS = 86_400_000;

/** Every fifth row has the address of the row before. */
function member(row: number): Value[] {
  return [
    row,
    address(row % 5 === 0 ? row - 1 : row),
    `Member ${row}`,
    TOWNS[row % TOWNS.length],
    `${row % 100_000}`.padStart(5, '0'),
    new Date(Date.UTC(2015, 0, 1) + (row % 3650) * DAY_MS),
    ((row * 37) % 100_000) / 100,
    row % 50,
    row % 3 ? 'paid' : 'lapsed',
    `Note ${row % 1000}`,
  ];
}

export function* members(rows: number): Generator<Value[]> {
  yield HEADER;
  for (let row = 1; row <= rows; row++) yield member(row);
}
