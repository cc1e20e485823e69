const PIECE_CHARACTERS = 32 * 1024;
/** None of these is a digit, half of a pair, invisible, or composed with what stands before it. */
const STARTS_A_PIECE = /[\t\n\r -/:-~\u00C0-\u024F\u0400-\u0481\u4E00-\u9FFF]/g;

/** A text in pieces that can each be composed, folded or searched for numbers alone. */
export function* piecesOf(text: string): Generator<string> {
  for (let start = 0; start < text.length; ) {
    STARTS_A_PIECE.lastIndex = start + PIECE_CHARACTERS;
    const end = STARTS_A_PIECE.exec(text)?.index ?? text.length;
    yield text.slice(start, end);
    start = end;
  }
}

/** `change(text)`, but on a long text a piece at a time, since each stage of a change makes a copy or several. */
export function changedInPieces(text: string, change: (piece: string) => string): string {
  return text.length <= PIECE_CHARACTERS ? change(text) : Array.from(piecesOf(text), change).join('');
}
