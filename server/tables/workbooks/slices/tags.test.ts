import fc from 'fast-check';
import { expect, test } from 'vitest';
import { splitAtTags, xmlTags } from './tags.ts';
import { withoutComments } from './text-chunks.ts';

async function* chunksOf(text: string, size: number) {
  for (let at = 0; at < text.length; at += size) yield { text: text.slice(at, at + size), share: 0 };
}

test('finds the same tags and text wherever the chunks end', async () => {
  const tags = ['<row>', '</x:row>', '<row a="<>"/>', `<row a="${'long'.repeat(1500)}">`];
  const piece = fc.constantFrom(...tags, '<rows>', 'a < b', 'text'.repeat(400));
  await fc.assert(
    fc.asyncProperty(fc.array(piece, { size: 'medium' }), fc.integer({ min: 5, max: 5000 }), async (written, size) => {
      let marked = '';
      for await (const { pieces } of splitAtTags(chunksOf(written.join(''), size), xmlTags(['row']))) {
        for (const each of pieces) marked += typeof each === 'string' ? each : `[${each.written}]`;
      }
      expect(marked).toBe(written.map((each) => (tags.includes(each) ? `[${each}]` : each)).join(''));
    }),
    { numRuns: 40 },
  );
});

test('leaves out comments wherever the chunks end', async () => {
  const texts = fc.array(fc.constantFrom('<!--', '-->', '-', '>', '<', 'a'), { size: 'medium' });
  await fc.assert(
    fc.asyncProperty(texts, fc.integer({ min: 1, max: 9 }), async (pieces, size) => {
      let kept = '';
      for await (const { text } of withoutComments(chunksOf(pieces.join(''), size))) kept += text;
      expect(kept).toBe(pieces.join('').replace(/<!--.*?(-->|$)/g, ''));
    }),
  );
});
