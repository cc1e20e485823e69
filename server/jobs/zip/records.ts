// The records of a ZIP file, as PKWARE's APPNOTE lays them out. Every entry is deflated, and its sizes follow its data.

export interface Entry {
  name: string;
  modified: Date;
  mode: number;
  size: number;
  /** Of its header, in the ZIP. */
  offset: number;
}

export interface Packed {
  crc: number;
  packedSize: number;
}

type Field = [bytes: 1 | 2 | 4 | 8, value: number];

/** A field that is full says that the true value is in a ZIP64 record. */
const FULL_16 = 0xffff;
const FULL_32 = 0xffffffff;
/** Short of 4 GB, since deflating can add a little and the header is written first. */
const LARGE_BYTES = 0xf0000000;
const PLAIN_VERSION = 20;
const ZIP64_VERSION = 45;
const MADE_ON_UNIX = (3 << 8) | ZIP64_VERSION;
const SIZES_FOLLOW_AND_NAME_IS_UTF8 = 0x0808;
const DEFLATED = 8;
const DOS_TIMES = { first: new Date(1980, 0, 1).getTime(), last: new Date(2107, 11, 31).getTime() };

const u8 = (value: number): Field => [1, value];
const u16 = (value: number): Field => [2, value];
const u32 = (value: number): Field => [4, value];
const u64 = (value: number): Field => [8, value];
const clamp = (value: number, least: number, most: number): number => Math.min(Math.max(value, least), most);
const lengthOf = (fields: Field[]): number => fields.reduce((sum, [bytes]) => sum + bytes, 0);
const isLarge = ({ size }: Entry): boolean => size >= LARGE_BYTES;
const extraField = (id: number, fields: Field[]): Field[] => [u16(id), u16(lengthOf(fields)), ...fields];
const zip64Field = (values: number[]): Field[] => extraField(1, values.map(u64));

function record(fields: Field[], name = '', extra: Field[] = []): Buffer {
  const bytes = Buffer.allocUnsafe(lengthOf(fields) + Buffer.byteLength(name) + lengthOf(extra));
  let at = 0;
  const put = ([width, value]: Field): void => {
    at = width === 8 ? bytes.writeBigUInt64LE(BigInt(value), at) : bytes.writeUIntLE(value, at, width);
  };
  fields.forEach(put);
  at += bytes.write(name, at);
  extra.forEach(put);
  return bytes;
}

/** The fields that an entry's header and its record in the directory have in common. */
function described({ modified }: Entry, isZip64: boolean): Field[] {
  const when = new Date(clamp(modified.getTime(), DOS_TIMES.first, DOS_TIMES.last));
  return [
    isZip64 ? ZIP64_VERSION : PLAIN_VERSION,
    SIZES_FOLLOW_AND_NAME_IS_UTF8,
    DEFLATED,
    (when.getHours() << 11) | (when.getMinutes() << 5) | (when.getSeconds() >> 1),
    ((when.getFullYear() - 1980) << 9) | ((when.getMonth() + 1) << 5) | when.getDate(),
  ].map(u16);
}

/** The time above has no zone, and only even seconds. This one reaches from 1970 to 2038. */
function exactTime({ modified }: Entry): Field[] {
  const seconds = Math.floor(modified.getTime() / 1000);
  return seconds >= 0 && seconds < 2 ** 31 ? extraField(0x5455, [u8(1), u32(seconds)]) : [];
}

export function entryHeader(entry: Entry): Buffer {
  const large = isLarge(entry);
  const extra = [...(large ? zip64Field([0, 0]) : []), ...exactTime(entry)];
  const size = u32(large ? FULL_32 : 0);
  const lengths = [Buffer.byteLength(entry.name), lengthOf(extra)].map(u16);
  return record([u32(0x04034b50), ...described(entry, large), u32(0), size, size, ...lengths], entry.name, extra);
}

export function entryTrailer(entry: Entry, { crc, packedSize }: Packed): Buffer {
  return record([u32(0x08074b50), u32(crc), ...[packedSize, entry.size].map(isLarge(entry) ? u64 : u32)]);
}

export function directoryRecord(entry: Entry, { crc, packedSize }: Packed): Buffer {
  const isZip64 = isLarge(entry) || entry.offset >= FULL_32;
  const extra = [...(isZip64 ? zip64Field([entry.size, packedSize, entry.offset]) : []), ...exactTime(entry)];
  const narrow = (value: number): Field => u32(isZip64 ? FULL_32 : value);
  const fields = [
    u32(0x02014b50),
    u16(MADE_ON_UNIX),
    ...described(entry, isZip64),
    u32(crc),
    narrow(packedSize),
    narrow(entry.size),
    // The three zeros: no comment, the first disk, and no hint that it is text.
    ...[Buffer.byteLength(entry.name), lengthOf(extra), 0, 0, 0].map(u16),
    u32((entry.mode & FULL_16) * 0x10000),
    narrow(entry.offset),
  ];
  return record(fields, entry.name, extra);
}

/** Follows a directory of `entries` records that starts at `offset` and takes `size` bytes. */
export function directoryEnd(entries: number, offset: number, size: number): Buffer {
  const end = (count: number, bytes: number, start: number): Field[] => [
    u32(0x06054b50),
    ...[0, 0, count, count].map(u16),
    u32(bytes),
    u32(start),
    u16(0),
  ];
  if (entries < FULL_16 && offset + size < FULL_32) return record(end(entries, size, offset));
  const wide = [u16(MADE_ON_UNIX), u16(ZIP64_VERSION), u32(0), u32(0), ...[entries, entries, size, offset].map(u64)];
  const locator = [u32(0x07064b50), u32(0), u64(offset + size), u32(1)];
  return record([u32(0x06064b50), u64(lengthOf(wide)), ...wide, ...locator, ...end(FULL_16, FULL_32, FULL_32)]);
}
