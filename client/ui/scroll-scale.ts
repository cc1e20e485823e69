/** Browsers cap an element's height: Firefox near 17 million pixels, and Chrome lower when zoomed in. */
export const MAX_SCROLL_PIXELS = 4_000_000;
/** This much at each end scrolls one to one, so that the first and last rows are reached smoothly. */
const EDGE_PIXELS = 100_000;

/** Carries a position in a range of length `from` over to one of length `to`. */
export function rescale(position: number, from: number, to: number): number {
  if (from === to || position <= EDGE_PIXELS) return position;
  if (position >= from - EDGE_PIXELS) return to - (from - position);
  return EDGE_PIXELS + ((position - EDGE_PIXELS) * (to - 2 * EDGE_PIXELS)) / (from - 2 * EDGE_PIXELS);
}
