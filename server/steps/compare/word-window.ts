import { LINE_END, type TextChunk, textOf } from '../outputs/text-chunks.ts';

/** A script that is written without spaces is compared a character at a time. */
const TOKEN = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|[^\s\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]+/gu;
const WITHOUT_END_PUNCTUATION = /\P{P}(?:.*\P{P})?/su;

/** Where words are longer than this on average, a window holds fewer of them. */
const CHARACTERS_FOR_A_WORD = 50;
const LEAST_CHARACTERS = 2 ** 21;
/** Enough to tell a change from the text around it. */
const LEAST_WORDS = 16;

export const bareWord = (token: string): string => WITHOUT_END_PUNCTUATION.exec(token)?.[0] ?? '';

async function* tokensByChunk(
  chunks: AsyncIterable<TextChunk>,
): AsyncGenerator<Iterator<[token: string, line: number]>> {
  let firstLine = 1;
  function* tokensOf(lines: string[], numberOf: (index: number) => number): Generator<[string, number]> {
    for (const [index, line] of lines.entries())
      for (const [token] of line.matchAll(TOKEN)) yield [token, numberOf(index)];
  }
  for await (const chunk of chunks) {
    const numbers = chunk.sourceLines?.();
    const lines = textOf(chunk).split(LINE_END);
    yield tokensOf(lines, (index) => numbers?.[index] ?? firstLine + index);
    firstLine += lines.length - 1;
  }
}

/** The next stretch of a text's words. Each list has an entry for each word. */
export class WordWindow {
  /** As they are compared. */
  readonly keys: string[] = [];
  /** As they are written, with their punctuation. */
  readonly tokens: string[] = [];
  readonly lines: number[] = [];
  isAtEnd = false;
  readonly #chunks: ReturnType<typeof tokensByChunk>;
  readonly #keyOf: (word: string) => string;
  #characters = 0;
  #pending: Iterator<[string, number]> = [].values();

  /** Call `close` when done. */
  constructor(chunks: AsyncIterable<TextChunk>, keyOf: (word: string) => string) {
    this.#chunks = tokensByChunk(chunks);
    this.#keyOf = keyOf;
  }

  async fill(words: number): Promise<void> {
    const mostCharacters = Math.max(words * CHARACTERS_FOR_A_WORD, LEAST_CHARACTERS);
    const hasRoom = (): boolean => this.keys.length < (this.#characters < mostCharacters ? words : LEAST_WORDS);
    while (!this.isAtEnd && hasRoom()) {
      const next = this.#pending.next();
      if (!next.done) {
        this.#add(...next.value);
        continue;
      }
      const chunk = await this.#chunks.next();
      if (chunk.done) this.isAtEnd = true;
      else this.#pending = chunk.value;
    }
  }

  drop(words: number): void {
    for (let at = 0; at < words; at++) this.#characters -= this.tokens[at].length;
    for (const list of [this.keys, this.tokens, this.lines]) list.splice(0, words);
  }

  async close(): Promise<void> {
    await this.#chunks.return(undefined);
  }

  #add(token: string, line: number): void {
    const key = this.#keyOf(bareWord(token));
    if (key === '') return;
    this.#characters += token.length;
    this.keys.push(key);
    this.tokens.push(token);
    this.lines.push(line);
  }
}
