import type { ColumnKind } from '../../../../shared/columns/kinds.ts';
import { readEmails, readPhones } from '../values/contacts.ts';
import { readDay } from '../values/dates.ts';
import { readFirm } from '../values/firms.ts';
import { type NameCells, readName } from '../values/names.ts';
import { readPostcode, readStreet, readTown } from '../values/places.ts';
import type { Role } from '../values/roles.ts';
import { fold, squash } from '../values/text.ts';

/** Numbers texts as they come. The blank text is 0. */
export class Dictionary {
  readonly texts = [''];
  private readonly numbers = new Map([['', 0]]);

  numberOf(text: string): number {
    let number = this.numbers.get(text);
    if (number === undefined) {
      number = this.texts.push(text) - 1;
      this.numbers.set(text, number);
    }
    return number;
  }

  /** Frees most of its memory, once no more texts will come. */
  close(): void {
    this.numbers.clear();
  }
}

/** One part of every row. */
export interface Field {
  role: Role;
  /** What a reason calls it, where its role does not tell. */
  header: string;
  dictionary: Dictionary;
  /** The number of each row's value. A row may have several phones or e-mail addresses. */
  slots: number[][];
  /** Whether a value came twice in one table. Row numbers and IDs never do. */
  repeats: boolean;
}

const MOST_SLOTS = 3;
const NAME_KINDS = ['name', 'firstName', 'middleName', 'surname', 'title'] as const;
const NAME_ROLES = ['firstName', 'surname', 'middleName', 'sex', 'suffix'] as const;

function remembering(read: (text: string) => string): (text: string) => string {
  const known = new Map<string, string>();
  return (text) => {
    if (known.size > 50_000) known.clear();
    if (!known.has(text)) known.set(text, read(text));
    return known.get(text) as string;
  };
}

/** The rows of one or more tables, reduced to what is compared. Tables need not have the same columns. */
export class Records {
  count = 0;
  private readonly byKey = new Map<string, Field>();
  // One for all parts of a name, since they get swapped.
  private readonly names = new Dictionary();

  private field(role: Role, header = ''): Field {
    const key = `${role} ${squash(fold(header))}`;
    const dictionary = (NAME_ROLES as readonly Role[]).includes(role) ? this.names : new Dictionary();
    if (!this.byKey.has(key)) this.byKey.set(key, { role, header, dictionary, slots: [], repeats: false });
    return this.byKey.get(key) as Field;
  }

  private put(field: Field, text: string, slot = 0): number {
    if (text === '') return 0;
    field.slots[slot] ??= [];
    const values = field.slots[slot];
    while (values.length < this.count) values.push(0);
    values.push(field.dictionary.numberOf(text));
    return values[this.count];
  }

  private otherReader(header: string, at: number, read: (text: string) => string): (cells: string[]) => void {
    const field = this.field('other', header);
    const seen = new Set<number>();
    return (cells) => {
      const value = this.put(field, read(fold(cells[at] ?? '')));
      if (value === 0 || field.repeats) return;
      field.repeats = seen.has(value);
      seen.add(value);
    };
  }

  /** Gives the function that adds a row of a table with these columns. */
  reader(headers: string[], kinds: ColumnKind[]): (cells: string[]) => void {
    const columnsOf = (kind: ColumnKind): number[] => [...kinds.keys()].filter((at) => kinds[at] === kind);
    const textOf = (cells: string[], columns: number[], gap = ' '): string =>
      columns.reduce((text, at) => (text ? text + gap : '') + fold(cells[at] ?? ''), '').trim();
    const readers: ((cells: string[]) => void)[] = [];
    const add = (role: Role, columns: number[], read: (text: string) => string, header?: string): void => {
      if (columns.length === 0) return;
      const field = this.field(role, header);
      readers.push((cells) => this.put(field, read(textOf(cells, columns))));
    };

    const nameColumns = NAME_KINDS.map(columnsOf);
    if (nameColumns.slice(0, -1).flat().length > 0) {
      const fields = NAME_ROLES.map((role) => this.field(role));
      readers.push((cells) => {
        const parts = {} as NameCells;
        for (const [at, kind] of NAME_KINDS.entries()) parts[kind] = textOf(cells, nameColumns[at]);
        const name = readName(parts);
        for (const [at, role] of NAME_ROLES.entries()) this.put(fields[at], name[role]);
      });
    }
    add('firm', columnsOf('firm'), readFirm);
    add('birthDate', columnsOf('birthDate').slice(0, 1), remembering(readDay));
    for (const [role, read] of [['email', readEmails] as const, ['phone', readPhones] as const]) {
      const [field, columns] = [this.field(role), columnsOf(role)];
      if (columns.length === 0) continue;
      readers.push((cells) => {
        const values = read(textOf(cells, columns, ';')).slice(0, MOST_SLOTS);
        for (const [slot, value] of values.entries()) this.put(field, value, slot);
      });
    }
    add('street', columnsOf('street'), readStreet);
    add('postcode', columnsOf('postcode').slice(0, 1), readPostcode);
    // The first is "City" in one table and "Town" in another.
    for (const [nth, at] of columnsOf('town').entries())
      add('town', [at], remembering(readTown), nth ? headers[at] : '');
    const taken = new Set<string>();
    for (const at of [...columnsOf('other'), ...columnsOf('date')]) {
      const header = taken.has(squash(fold(headers[at]))) ? `column ${at + 1}` : headers[at];
      taken.add(squash(fold(header)));
      readers.push(this.otherReader(header, at, kinds[at] === 'date' ? remembering(readDay) : squash));
    }
    return (cells) => {
      for (const read of readers) read(cells);
      this.count++;
    };
  }

  /** The fields that can tell anything. No rows may be added afterwards. */
  finish(): Field[] {
    const all = [...this.byKey.values()];
    this.byKey.clear();
    for (const field of all) {
      field.dictionary.close();
      if (field.role === 'firstName' || field.role === 'surname') field.slots[0] ??= [];
      for (const values of field.slots) while (values.length < this.count) values.push(0);
    }
    return all.filter((field) => field.slots.length > 0 && (field.role !== 'other' || field.repeats));
  }
}
