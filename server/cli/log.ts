// For a start without a window, where nothing that is printed can be seen.
import fs from 'node:fs';
import path from 'node:path';
import { format } from 'node:util';

const MOST_BYTES = 1024 * 1024;

function append(location: string, text: string): void {
  try {
    fs.mkdirSync(path.dirname(location), { recursive: true });
    const flag = (fs.statSync(location, { throwIfNoEntry: false })?.size ?? 0) > MOST_BYTES ? 'w' : 'a';
    fs.writeFileSync(location, `${new Date().toISOString()} ${text}\n`, { flag, mode: 0o600 });
  } catch {
    // There is nowhere left to say so.
  }
}

/** Errors go to this file too. The address with its token is no error, and so is never written. */
export function logErrorsTo(location: string): void {
  const print = console.error;
  console.error = (...parts: unknown[]): void => {
    append(location, format(...parts));
    print(...parts);
  };
  process.on('uncaughtExceptionMonitor', (error) => append(location, format(error)));
}

/** The Windows launcher names a file for why the program ends, and shows its text in a box. */
export function tellLauncher(message: string): void {
  const location = process.env.TIDYBATCH_MESSAGE_FILE;
  if (location) fs.writeFileSync(location, message.replaceAll(/\s+/g, ' '), 'utf16le');
}

export function sayWhyEnding(message: string): void {
  console.error(message);
  tellLauncher(message);
}
