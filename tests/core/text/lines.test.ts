import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bufferSource } from '../../../src/core/bytes/source.ts';
import { unwatchedJob } from '../../../src/core/job.ts';
import { sniffEncoding } from '../../../src/core/text/encoding.ts';
import { indexLines, readLines } from '../../../src/core/text/lineIndex.ts';
import { headLines } from '../../../src/core/text/lines.ts';
import { read, rowsOf } from '../../fixtures/reading.ts';

const ENCODERS = [
  (text: string) => Buffer.from(text),
  (text: string) => Buffer.from(text, 'utf16le'),
  (text: string) => Buffer.from(text, 'utf16le').swap16(),
];

async function linesOf(bytes: Uint8Array, chunkBytes?: number) {
  const source = bufferSource('file', bytes, chunkBytes);
  const index = await indexLines(source, unwatchedJob);
  return { index, lines: await readLines(source, index, 0, index.count) };
}

test('any lines, ends, encoding and chunk size give the text, and each character its bytes', async () => {
  const texts = fc.array(fc.string({ unit: fc.constantFrom('a', ' ', '\t', 'é', '€', '😀', '\u0a0d'), maxLength: 30 }));
  const ends = fc.constantFrom('\n', '\r', '\r\n');
  const encoders = fc.constantFrom(...ENCODERS);
  const property = fc.asyncProperty(texts, ends, encoders, fc.nat(40), async (texts, end, encode, chunk) => {
    const bytes = encode(`\ufeff${[...texts, 'last'].join(end)}`);
    const { index, lines } = await linesOf(bytes, chunk + 1);
    expect(lines.map(({ text }) => text)).toEqual([...texts, 'last']);
    for (const [n, { text, byteOffsets, offset }] of lines.entries()) {
      expect(index.lineAt(offset)).toBe(n);
      for (const { 0: character, index: at } of text.matchAll(/./gu)) {
        expect(bytes.subarray(byteOffsets[at], byteOffsets[at + character.length])).toEqual(encode(character));
      }
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

test.each([0, 1, 2])('an overlong line comes in pieces of whole characters (encoding %i)', async (n) => {
  const text = `a${'😀é'.repeat(3000)}`;
  const bytes = ENCODERS[n](`\ufeff${text}`);
  const pieces = (await linesOf(bytes, 999)).lines.map((line) => line.text);
  expect([pieces.length, pieces.join('')]).toEqual([5, text]);
  expect(pieces.filter((piece) => /\p{Cs}/u.test(piece))).toEqual([]);
  expect((await rowsOf((await read(bytes)).reading.tables[0])).map((row) => row.text)).toEqual(pieces);
});

test('a code page is read as Windows-1252, also where only a late line shows it', async () => {
  expect(sniffEncoding(Uint8Array.of(0x41, 0x80, 0x41)).name).toBe('Windows-1252');
  const { lines } = await linesOf(Buffer.from(`${'x\n'.repeat(40_000)}\x80 5\xb0`, 'latin1'));
  expect(lines.at(-1)?.text).toBe('€ 5°');
});

test('the head gives only lines that are whole', () => {
  expect(headLines({ head: Buffer.from('a\rb'), size: 3 })).toEqual(['a', 'b']);
  expect(headLines({ head: Buffer.from('a\rb'), size: 9 })).toEqual(['a']);
});
