import { createRequire } from 'node:module';
import { damaged } from '../../refusals.ts';

export type Decode = (bytes: Buffer) => string;

export const WINDOWS_LATIN = 1252;
const BY_ALIAS = new Map([
  [0x5212, 1200],
  [0x8000, 10_000],
  [0x8001, WINDOWS_LATIN],
]);

/** For the text of Excel 95 and before. `name` is for messages. */
export async function decoderOf(written: number, name: string): Promise<Decode> {
  const codePage = BY_ALIAS.get(written) ?? written;
  const { default: iconv } = await import('iconv-lite');
  const encoding = String(codePage);
  if (iconv.encodingExists(encoding)) return (bytes) => iconv.decode(bytes, encoding);
  // SheetJS has a few more, such as Polish Mazovia.
  const { utils } = createRequire(import.meta.url)('@e965/xlsx/dist/cpexcel.js');
  return (bytes) => {
    try {
      return utils.decode(codePage, bytes);
    } catch {
      throw damaged(name);
    }
  };
}
