import { createHash } from 'node:crypto';

const SELF = ["'self'"];
const NONE = ["'none'"];

/** The one style that react-aria adds to the page by itself. */
const PRESSABLE_STYLE = '@layer {\n  [data-react-aria-pressable] {\n    touch-action: pan-x pan-y pinch-zoom;\n  }\n}';

/** The page runs only its own script, talks only to its own server, and cannot be framed. */
export const CONTENT_POLICY = {
  defaultSrc: NONE,
  scriptSrc: SELF,
  styleSrc: [...SELF, `'sha256-${createHash('sha256').update(PRESSABLE_STYLE).digest('base64')}'`],
  imgSrc: [...SELF, 'data:'],
  connectSrc: SELF,
  baseUri: NONE,
  formAction: NONE,
  frameAncestors: NONE,
};
