import { accounts, addresses, customers, customersLater } from './data.ts';
import { csv, inOrder, raceDuckDb } from './duckdb.ts';
import type { Bench, Benchmark } from './harness.ts';

const COLUMNS = ['email', 'name', 'town', 'phone', 'joined', 'amount', 'note'];
const ALL = csv('all.csv');

const rowsOf = (bench: Bench): number => 6e6 * bench.scale;
const filesOf = (bench: Bench): Record<string, string> => ({ 'all.csv': customers(bench, rowsOf(bench)) });
const rowsInWords = (bench: Bench): string => `${rowsOf(bench) / 1e6}M rows`;
const everyCell = (table: string): string => `SELECT count(*), sum(hash(t)) FROM ${inOrder(table)} t`;

/** Ours is a natural order and DuckDB's is not, so the two agree on the order only up to an address's first digit. */
export const sort: Benchmark = (bench) =>
  raceDuckDb(bench, {
    what: `Sort ${rowsInWords(bench)} by e-mail`,
    target: 1.5,
    files: filesOf(bench),
    step: { op: 'sort', by: [{ column: 'email' }] },
    result: 'all.csv',
    query: `SELECT * FROM ${ALL} ORDER BY lower(email)`,
    check: (table) =>
      `SELECT count(*), sum(hash(id, email, note)), sum(hash(place, regexp_extract(lower(email), '^[a-z.]*'))) FROM ${inOrder(table)}`,
  });

export const compare: Benchmark = (bench) => {
  const pairs = COLUMNS.map((name) => `{name: '${name}', old: a.${name}, now: b.${name}}`).join(', ');
  const differs = (old: string, now: string): string => `lower(trim(${old})) IS DISTINCT FROM lower(trim(${now}))`;
  const anyDiffers = COLUMNS.map((name) => differs(`a.${name}`, `b.${name}`)).join(' OR ');
  const cells = `CASE WHEN a.id = b.id THEN list_filter([${pairs}], c -> ${differs('c.old', 'c.now')}) ELSE [NULL] END`;
  return raceDuckDb(bench, {
    what: `Compare two files of ${rowsInWords(bench)} by an ID`,
    target: 1.5,
    files: { ...filesOf(bench), 'later.csv': customersLater(bench, rowsOf(bench)) },
    step: { op: 'compare', by: 'rows', columns: ['id'], output: 'changes.csv' },
    result: 'changes.csv',
    query: `SELECT change, key, c.name AS "column", c.old AS before, c.now AS after FROM (
      SELECT CASE WHEN a.id IS NULL THEN 'added' WHEN b.id IS NULL THEN 'removed' ELSE 'changed' END AS change,
        coalesce(a.id, b.id) AS key, unnest(${cells}) AS c
      FROM ${ALL} a FULL JOIN ${csv('later.csv')} b ON a.id = b.id WHERE ${anyDiffers})`,
    check: (table) =>
      `SELECT count(*), sum(hash(change, key, "column")), sum(hash(before, after)) FILTER (change = 'changed') FROM ${table}`,
  });
};

export const filter: Benchmark = (bench) =>
  raceDuckDb(bench, {
    what: `Remove those of ${rowsInWords(bench)} with a word in any column`,
    target: 0.7,
    files: filesOf(bench),
    step: { op: 'filter', action: 'remove', test: { contains: { values: ['lapsed'] } } },
    result: 'all.csv',
    query: `SELECT * FROM ${ALL} WHERE NOT contains(lower(concat_ws('|', id, ${COLUMNS})), 'lapsed')`,
    check: everyCell,
  });

export const pick: Benchmark = (bench) =>
  raceDuckDb(bench, {
    what: `Pick three columns of ${rowsInWords(bench)}`,
    target: 0.7,
    files: filesOf(bench),
    step: { op: 'pick', columns: ['name', 'email', 'amount'] },
    result: 'all.csv',
    query: `SELECT name, email, amount FROM ${ALL}`,
    check: everyCell,
  });

export const lookup: Benchmark = (bench) =>
  raceDuckDb(bench, {
    what: `Look up one column for ${rowsOf(bench) / 1e6}M addresses`,
    target: 1,
    files: { 'people.csv': addresses(bench, rowsOf(bench), 1), 'accounts.csv': accounts(bench, rowsOf(bench)) },
    step: {
      op: 'lookup',
      list: { path: 'accounts.csv' },
      columns: ['email'],
      listColumns: ['email'],
      take: ['account'],
    },
    result: 'people.csv',
    query: `SELECT p.email, a.account FROM ${csv('people.csv')} p LEFT JOIN ${csv('accounts.csv')} a ON lower(trim(p.email)) = lower(trim(a.email))`,
    check: (table) => `SELECT count(*), sum(hash(email, account)) FROM ${table}`,
  });

export const total: Benchmark = (bench) =>
  raceDuckDb(bench, {
    what: `Totals of ${rowsInWords(bench)} by town`,
    target: 1,
    files: filesOf(bench),
    step: { op: 'total', output: 'totals.csv', by: ['town'], sum: ['amount'] },
    result: 'totals.csv',
    query: `SELECT first(town) AS town, count(*) AS rows, sum(amount::DECIMAL(18, 2)) AS amount FROM ${ALL} GROUP BY lower(trim(town))`,
    check: (table) => `SELECT count(*), sum(hash(town, rows, amount)) FROM ${table}`,
  });
