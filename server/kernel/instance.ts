import fs from 'node:fs';

/** The same path leads there from the source, in tests, and from the bundle. */
const FOLDER = '../../dist/server/';
/** As the build declares it: all that WebAssembly can address. */
const MOST_PAGES = 65_536;

export type Global = { value: number };

export interface Memory {
  buffer: ArrayBufferLike;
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
  Memory: new (options: { initial: number; maximum: number; shared: true }) => Memory;
  Instance: new (module: object, imports: object) => { exports: unknown };
};

const compiled: Record<string, object> = {};

function instantiate(name: 'kernel' | 'table', imports: object): unknown {
  compiled[name] ??= new WebAssembly.Module(fs.readFileSync(new URL(`${FOLDER}${name}.wasm`, import.meta.url)));
  return new WebAssembly.Instance(compiled[name], imports).exports;
}

/** The code of `assembly/index.ts`, with a memory of its own. */
export function newInstance<Exports>({
  writeDecoded = () => 0,
  onMatch = () => {},
  onFull = () => {},
}: Callbacks = {}): Exports & { memory: Memory } {
  const imports = { keys: { writeDecoded }, words: { onMatch }, deal: { onFull } };
  return instantiate('kernel', imports) as Exports & { memory: Memory };
}

/** The code of `assembly/table.ts`, with a memory that can be shared between threads. */
export function newTableInstance<Exports>(
  memory: Memory = new WebAssembly.Memory({ initial: 1, maximum: MOST_PAGES, shared: true }),
): Exports {
  return instantiate('table', { env: { memory } }) as Exports;
}
