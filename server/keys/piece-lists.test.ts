import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tempFolder } from '../testing/folders.ts';
import { withOpenFile } from '../work/file-io.ts';
import { FileWriter } from '../work/file-writer.ts';
import { PieceLists } from './piece-lists.ts';

test('gives each part its own pieces in order, however many pages they fill', async () => {
  const dealt = fc.array(fc.constantFrom(0, 0, 0, 1), { maxLength: 600, size: 'max' });
  await fc.assert(
    fc.asyncProperty(dealt, async (parts) => {
      const writer = new FileWriter(path.join(tempFolder(), 'pieces'));
      const lists = new PieceLists(3, writer);
      for (const [number, part] of parts.entries()) lists.append(part, Buffer.from(`${number}`));
      await writer.close();
      const written = fs.readFileSync(writer.location, 'latin1');
      for (const part of [0, 1, 2]) {
        const pieces = withOpenFile(writer.location, 'r', (descriptor) => [...lists.piecesOf(part, descriptor)]);
        const numbers = pieces.map(({ position, bytes }) => Number(written.slice(position, position + bytes)));
        expect(numbers).toEqual([...parts.keys()].filter((number) => parts[number] === part));
      }
    }),
    { numRuns: 20, examples: [[Array(128).fill(0)]] },
  );
});
