const NOT_ASCII = /[^ -~]/;
let segmenter: Intl.Segmenter | undefined;

/** Characters as a person counts them: an accent stays with its letter, and an emoji stays whole. */
export function charactersOf(text: string): string[] {
  if (!NOT_ASCII.test(text)) return text.split('');
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

/** As much of a stem as fits in `most` characters together with its ending. */
export function stemWithin(most: number, stem: string, ending: string): string {
  if (stem.length + ending.length <= most) return stem;
  const room = Math.max(most - charactersOf(ending).length, 0);
  const kept = charactersOf(stem).slice(0, room).join('');
  return ending === '' ? kept.replace(/[. ]+$/, '') : kept;
}
