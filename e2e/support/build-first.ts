import { makeReady } from '../../server/setup/make-ready.mjs';

/** So that `npx playwright test` never tries an old build. */
export default function buildFirst(): void {
  makeReady();
}
