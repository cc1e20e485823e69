import { once } from 'node:events';

/** A file's name may hold line breaks, escape codes or direction marks, which a terminal would obey. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Waits for a slow reader, since Node would otherwise hold all that it has not taken. One that has left is no fault. */
export async function print(text: string | Buffer): Promise<void> {
  if (process.stdout.writable && !process.stdout.write(text)) await once(process.stdout, 'drain').catch(() => {});
}
