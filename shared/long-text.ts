export const PIECE_CHARACTERS = 32 * 1024;
/** None of these is a digit, half of a pair, invisible, or composed with what stands before it. */
const STARTERS = '!-/:-~\u00C0-\u024F\u0391-\u03C9\u0400-\u0481\u05D0-\u05EA\u0621-\u064A\u4E00-\u9FFF\uAC00-\uD7A3';
const STARTS_A_PIECE = new RegExp(`[\t\n\r ${STARTERS}]`, 'g');
/** A cut here leaves nothing to trim on either side. */
export const BETWEEN_VISIBLE = new RegExp(`(?<=[\\d${STARTERS}])[${STARTERS}]`, 'g');

/** A text in pieces that can each be composed, folded or searched for numbers alone. */
export function* piecesOf(
  text: string,
  cut: RegExp = STARTS_A_PIECE,
  size: number = PIECE_CHARACTERS,
): Generator<string> {
  for (let start = 0; start < text.length; ) {
    cut.lastIndex = start + size;
    const end = cut.exec(text)?.index ?? text.length;
    yield text.slice(start, end);
    start = end;
  }
}

/** `change(text)`, but on a long text a piece at a time, since each stage of a change makes a copy or several. */
export function changedInPieces(text: string, change: (piece: string) => string): string {
  return text.length <= PIECE_CHARACTERS ? change(text) : Array.from(piecesOf(text), change).join('');
}
