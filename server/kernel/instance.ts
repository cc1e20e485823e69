import fs from 'node:fs';

/** The same path leads there from the source, in tests, and from the bundle. */
const MODULE = new URL('../../dist/server/kernel.wasm', import.meta.url);

export type Global = { value: number };

export interface Memory {
  buffer: ArrayBuffer;
  grow(pages: number): void;
}

export type WriteDecoded = (row: number, column: number, at: number) => number;

/** What the code in `assembly/` calls. */
interface Callbacks {
  writeDecoded?: WriteDecoded;
  onMatch?(term: number, end: number): void;
  onFull?(part: number): void;
}

/** Node's own types leave WebAssembly to the browser's. */
declare const WebAssembly: {
  Module: new (bytes: Buffer) => object;
  Instance: new (module: object, imports: object) => { exports: unknown };
};

let compiled: object | undefined;

/** The code in `assembly/`, with a memory of its own. */
export function newInstance<Exports>({
  writeDecoded = () => 0,
  onMatch = () => {},
  onFull = () => {},
}: Callbacks = {}): Exports & { memory: Memory } {
  compiled ??= new WebAssembly.Module(fs.readFileSync(MODULE));
  const imports = { keys: { writeDecoded }, words: { onMatch }, deal: { onFull } };
  return new WebAssembly.Instance(compiled, imports).exports as Exports & { memory: Memory };
}
