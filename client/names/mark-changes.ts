import { diffArrays } from 'diff';

export interface Piece {
  text: string;
  isChanged: boolean;
  /** Where it starts in its name. */
  at: number;
}

// Marking whole words and numbers reads better than the scattered letters that two names happen to share.
const RUN = /\p{Lu}?[\p{Ll}\p{M}]+|[\p{Lu}\p{M}]+(?!\p{Ll})|\d+|./gsu;

function append(pieces: Piece[], text: string, isChanged: boolean): void {
  const last = pieces.at(-1);
  if (text === '') return;
  if (last?.isChanged === isChanged) last.text += text;
  else pieces.push({ text, isChanged, at: last ? last.at + last.text.length : 0 });
}

/** Where one text is the other with something added at an end, only that is marked. */
function appendReplaced(pieces: Piece[], text: string, other: string): void {
  const [shorter, longer] = text.length < other.length ? [text, other] : [other, text];
  const keptAt = longer.startsWith(shorter) ? 0 : longer.endsWith(shorter) ? longer.length - shorter.length : undefined;
  if (keptAt === undefined || text === shorter) {
    append(pieces, text, keptAt === undefined);
    return;
  }
  append(pieces, text.slice(0, keptAt), true);
  append(pieces, shorter, false);
  append(pieces, text.slice(keptAt + shorter.length), true);
}

/** Both names in pieces, with those marked that only one of them has. */
export function markChanges(oldName: string, newName: string): { before: Piece[]; after: Piece[] } {
  const marked = { before: [] as Piece[], after: [] as Piece[] };
  let [removed, added] = ['', ''];
  const settle = (): void => {
    appendReplaced(marked.before, removed, added);
    appendReplaced(marked.after, added, removed);
    [removed, added] = ['', ''];
  };
  const changes = diffArrays(oldName.match(RUN) ?? [], newName.match(RUN) ?? []);
  changes.forEach((change, index) => {
    const text = change.value.join('');
    const isStray = index > 0 && index < changes.length - 1 && /^\P{L}{1,3}$/u.test(text);
    if (change.removed) removed += text;
    else if (change.added) added += text;
    else if (isStray && removed && added) [removed, added] = [removed + text, added + text];
    else {
      settle();
      append(marked.before, text, false);
      append(marked.after, text, false);
    }
  });
  settle();
  return marked;
}

const LEAST_PIECE = 9;

/** Cuts the middle out of the longest pieces, so that a change at the end of a long name stays in view. */
export function fitted(pieces: Piece[], room: number): Piece[] {
  const lengthAt = (most: number): number => pieces.reduce((sum, { text }) => sum + Math.min(text.length, most), 0);
  let most = Math.max(LEAST_PIECE, ...pieces.map(({ text }) => text.length));
  while (most > LEAST_PIECE && lengthAt(most) > room) most--;
  const side = Math.floor((most - 1) / 2);
  return pieces.map((piece) => {
    const characters = [...piece.text];
    if (characters.length <= most) return piece;
    return { ...piece, text: [...characters.slice(0, side), '…', ...characters.slice(-side)].join('') };
  });
}
