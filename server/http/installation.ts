import fs from 'node:fs';
import { fileURLToPath } from 'node:url';

/** The package's folder, whether this runs from `dist` or, in tests, from the source. */
const PACKAGE = new URL('../../', import.meta.url);

export const PAGE_FOLDER = fileURLToPath(new URL('dist/client', PACKAGE));
export const VERSION: string = JSON.parse(fs.readFileSync(new URL('package.json', PACKAGE), 'utf8')).version;
