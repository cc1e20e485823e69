import { compilePattern } from '../../../shared/recipe/pattern.ts';

const PATTERN_PIECE = /\\.|\[(?:\\.|[^\]\\])*\]|\p{Zs}/gsu;
const SPACE = /^\p{Zs}$/u;

/** A pattern for composed text, in which a space stands for every kind of space. */
export function forgivingPattern(source: string, flags: string): RegExp {
  const anySpace = source.normalize('NFC').replace(PATTERN_PIECE, (piece) => (SPACE.test(piece) ? '\\s' : piece));
  return compilePattern(anySpace, flags);
}
