import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import { setImmediate as letOthersRun } from 'node:timers/promises';
import type { z } from 'zod';
import { readSchema } from '../../../shared/recipe/read.ts';
import { readFully } from '../file-io.ts';
import { collectIfGrown } from '../garbage.ts';
import { type LongField, markedJson, versionOf } from './marks.ts';
import { type FoundRun, RunFinder } from './run-finder.ts';

/** JSON of up to this size is simply parsed. */
export const SHORT_JSON_BYTES = 16 * 1024;
const CHUNK_BYTES = 256 * 1024;
const FIELD = /[{,]\s*"(\w+)"\s*:\s*$/;
const FIELD_BYTES = 64;
/** No schema has a rule that spans more of an array's items. */
const TRIED_ITEMS = 1000;

interface Items {
  isArray: boolean;
  isSound(item: unknown): boolean;
  /** Of an object: a sound value to go with a mark. */
  blank?: string;
}

const isText = (item: unknown): boolean => typeof item === 'string';
const isPath = (item: unknown): boolean => isText(item) && item !== '';

const ITEMS: Record<LongField, Items> = {
  values: { isArray: true, isSound: isText },
  paths: { isArray: true, isSound: isPath },
  except: { isArray: true, isSound: isPath },
  skip: { isArray: true, isSound: isText },
  names: { isArray: false, isSound: isText, blank: '""' },
  readByFile: { isArray: false, isSound: (item) => readSchema.safeParse(item).success, blank: '{}' },
};

type ReadBytes = (start: number, end: number) => Buffer;
type Swap = Pick<FoundRun, 'start' | 'end'> & { text: string };

function itemsOf({ opening, isArray }: FoundRun, read: ReadBytes): Items | undefined {
  const field = FIELD.exec(read(Math.max(0, opening - FIELD_BYTES), opening).toString())?.[1] ?? '';
  const items = Object.hasOwn(ITEMS, field) ? ITEMS[field as LongField] : undefined;
  return items?.isArray === isArray ? items : undefined;
}

function isSound(bytes: Buffer, { isArray, isSound }: Items): boolean {
  try {
    const items: unknown[] = isArray ? JSON.parse(`[${bytes}]`) : Object.values(JSON.parse(`{${bytes}}`));
    return items.length > 0 && items.every(isSound);
  } catch (error) {
    if (error instanceof SyntaxError) return false;
    throw error;
  }
}

/** `marks` are for the long fields. `cuts` leave only the start of any other long array. */
async function swapsIn(location: string, stats: fs.Stats, read: ReadBytes): Promise<Record<'marks' | 'cuts', Swap[]>> {
  const finder = new RunFinder();
  const swaps = { marks: [] as Swap[], cuts: [] as Swap[] };
  const faulty = new Set<number>();
  for (let offset = 0; offset < stats.size; offset += CHUNK_BYTES) {
    for (const run of finder.runsIn(read(offset, Math.min(offset + CHUNK_BYTES, stats.size)))) {
      const { opening, start, end } = run;
      const items = itemsOf(run, read);
      if (!items) {
        if (run.isArray && run.first >= TRIED_ITEMS) swaps.cuts.push({ start: start - ','.length, end, text: '' });
        continue;
      }
      if (!faulty.has(opening)) {
        const bytes = read(start, end);
        // The first run with a fault stays in the text for the schema to complain of, so nothing will read the rest.
        if (!isSound(bytes, items)) faulty.add(opening);
        if (faulty.has(opening) || !isUtf8(bytes)) continue;
      }
      swaps.marks.push({
        start,
        end,
        text: markedJson({ location, version: versionOf(stats), start, end }, items.blank),
      });
    }
    collectIfGrown();
    await letOthersRun();
  }
  return swaps;
}

function textWith(swaps: Swap[], size: number, read: ReadBytes): string {
  let json = '';
  let done = 0;
  for (const { start, end, text } of swaps.toSorted((a, b) => a.start - b.start)) {
    json += read(done, start) + text;
    done = end;
  }
  return json + read(done, size);
}

function isRefused(json: string, schema: z.ZodType): boolean {
  try {
    return !schema.safeParse(JSON.parse(json)).success;
  } catch (error) {
    if (error instanceof SyntaxError) return true;
    throw error;
  }
}

/**
 * The text of a JSON file that holds a recipe, with marks for its long lists. They are good while the file stays as it is.
 * If the start of some other long array shows that `schema` will refuse the text, the rest of that array is left out.
 */
export async function readParkedJson(location: string, schema?: z.ZodType): Promise<string> {
  const descriptor = fs.openSync(location, 'r');
  const read: ReadBytes = (start, end) => {
    const bytes = Buffer.allocUnsafe(end - start);
    return bytes.subarray(0, readFully(descriptor, bytes, start));
  };
  try {
    const stats = fs.fstatSync(descriptor);
    if (stats.size <= SHORT_JSON_BYTES) return read(0, stats.size).toString();
    const { marks, cuts } = await swapsIn(location, stats, read);
    if (schema && cuts.length > 0) {
      const excerpt = textWith([...marks, ...cuts], stats.size, read);
      if (isRefused(excerpt, schema)) return excerpt;
    }
    return textWith(marks, stats.size, read);
  } finally {
    fs.closeSync(descriptor);
  }
}
