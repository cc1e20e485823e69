import type { ReadAt } from '../../../../work/lines.ts';
import { damaged } from '../../refusals.ts';
import type { Decode } from './code-pages.ts';

/** The types of record, as [MS-XLS] names them. A digit marks the form that an older Excel gave one. */
export const RECORD = {
  integer2: 0x02,
  number2: 0x03,
  label2: 0x04,
  boolErr2: 0x05,
  formula: 0x06,
  string2: 0x07,
  eof: 0x0a,
  lbl: 0x18,
  note: 0x1c,
  date1904: 0x22,
  filePass: 0x2f,
  continue: 0x3c,
  window1: 0x3d,
  codePage: 0x42,
  colInfo: 0x7d,
  boundSheet: 0x85,
  mulRk: 0xbd,
  mulBlank: 0xbe,
  rString: 0xd6,
  xf: 0xe0,
  mergeCells: 0xe5,
  sst: 0xfc,
  labelSst: 0xfd,
  hLink: 0x1b8,
  blank: 0x201,
  number: 0x203,
  label: 0x204,
  boolErr: 0x205,
  formula3: 0x206,
  string: 0x207,
  row: 0x208,
  rk: 0x27e,
  /** Apple's Numbers still writes it. */
  formula4: 0x406,
  format: 0x41e,
  bof: 0x809,
} as const;

const HEADER_BYTES = 4;
/** Holds the longest record. */
const WINDOW_BYTES = 128 * 1024;

/** Walks the records of a workbook's stream. Reading past the end of one goes on into the Continue records after it. */
export class Records {
  type = -1;
  /** Where the record starts and ends in the stream. */
  start = 0;
  end = 0;
  /** For Excel 95 and before, whose text is in a code page. */
  decode: Decode | undefined;
  readonly #stream: ReadAt;
  readonly #name: string;
  readonly #window = Buffer.allocUnsafeSlow(WINDOW_BYTES);
  #windowStart = 0;
  #windowEnd = 0;
  #position = 0;

  /** `name` is for messages. */
  constructor(stream: ReadAt, name: string) {
    this.#stream = stream;
    this.#name = name;
  }

  get bytesLeft(): number {
    return this.end - this.#position;
  }

  /** How much of the record has been read. */
  get offset(): number {
    return this.#position - this.start - HEADER_BYTES;
  }

  /** Moves to the next record, or to the one at `start`. False if the stream ends before that record does. */
  next(start: number = this.end): boolean {
    if (!this.#load(start, HEADER_BYTES)) return false;
    const bytes = HEADER_BYTES + this.#window.readUInt16LE(start - this.#windowStart + 2);
    if (!this.#load(start, bytes)) return false;
    this.type = this.#window.readUInt16LE(start - this.#windowStart);
    this.start = start;
    this.end = start + bytes;
    this.#position = start + HEADER_BYTES;
    return true;
  }

  /** Looks at a number of up to 4 bytes, without moving. It is 0 where the record is too short. */
  field(offset: number, bytes: number): number {
    const position = this.start + HEADER_BYTES + offset;
    return position + bytes > this.end ? 0 : this.#window.readUIntLE(position - this.#windowStart, bytes);
  }

  /** False once the record and its continuations are used up. */
  hasMore(): boolean {
    while (this.bytesLeft === 0) {
      if (!this.#load(this.end, HEADER_BYTES)) return false;
      if (this.#window.readUInt16LE(this.end - this.#windowStart) !== RECORD.continue || !this.next()) return false;
    }
    return true;
  }

  /** Bytes that are missing count as zeros, since some programs write short records. */
  integer(bytes: number): number {
    if (bytes <= this.bytesLeft) return this.#window.readUIntLE(this.#take(bytes), bytes);
    if (!this.hasMore()) return 0;
    return this.integer(1) + (bytes > 1 ? 256 * this.integer(bytes - 1) : 0);
  }

  double(): number {
    if (this.bytesLeft < 8) throw damaged(this.#name);
    return this.#window.readDoubleLE(this.#take(8));
  }

  skip(bytes: number): void {
    for (let left = bytes; left > 0 && this.hasMore(); ) {
      const step = Math.min(left, this.bytesLeft);
      this.#position += step;
      left -= step;
    }
  }

  /** Text whose length has been read. */
  text(length: number): string {
    if (length === 0) return '';
    if (!this.decode) return this.characters(length, this.integer(1));
    let bytes = '';
    while (bytes.length < length && this.hasMore()) bytes += this.#piece(length - bytes.length, false);
    return this.decode(Buffer.from(bytes, 'latin1'));
  }

  /** Text whose length takes one byte, or from Excel 97 on two. */
  shortText(): string {
    return this.text(this.integer(this.decode ? 1 : 2));
  }

  /** Each piece of a text has flags of its own, which say whether its characters take one byte or two. */
  characters(length: number, flags: number): string {
    let text = this.#piece(length, (flags & 1) !== 0);
    while (text.length < length && this.hasMore())
      text += this.#piece(length - text.length, (this.integer(1) & 1) !== 0);
    return text;
  }

  #piece(mostCharacters: number, isWide: boolean): string {
    const bytes = Math.min(this.bytesLeft, isWide ? mostCharacters * 2 : mostCharacters);
    const from = this.#take(bytes);
    return this.#window.toString(isWide ? 'utf16le' : 'latin1', from, from + bytes);
  }

  /** Returns the place of the bytes in the window. */
  #take(bytes: number): number {
    this.#position += bytes;
    return this.#position - bytes - this.#windowStart;
  }

  #load(position: number, bytes: number): boolean {
    if (position < this.#windowStart || position + bytes > this.#windowEnd) {
      this.#windowStart = position;
      this.#windowEnd = position + this.#stream(this.#window, position);
    }
    return position + bytes <= this.#windowEnd;
  }
}
