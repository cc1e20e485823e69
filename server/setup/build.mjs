// npm run build, and with `server` or `page` only that part.
import { BUILDS, makeReady } from './make-ready.mjs';

const part = /** @type {keyof typeof BUILDS | undefined} */ (process.argv[2]);
makeReady(part && [BUILDS[part]]);
