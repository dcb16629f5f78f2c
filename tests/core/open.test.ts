import fc from 'fast-check';
import { expect, it } from 'vitest';
import { recordsIn } from '../../src/core/locate.ts';
import { codesOf, read, rowsOf, tableOf } from '../fixtures/reading.ts';

async function linesOf(bytes: Uint8Array, chunkBytes?: number) {
  return (await rowsOf(tableOf(await read(bytes, { as: 'text', chunkBytes }), 'lines'))).map(({ text }) => text);
}

it('says that an empty file is empty', async () => {
  const file = await read(new Uint8Array(0));
  expect([file.format.id, codesOf(file), file.refusals]).toEqual(['unknown', ['empty_file'], []]);
});

it('opens random bytes as unknown, and says why nothing claimed them', async () => {
  for (const bytes of fc.sample(fc.uint8Array({ minLength: 5000, maxLength: 5000 }), { seed: 13, numRuns: 20 })) {
    const file = await read(bytes);
    expect([file.format.id, codesOf(file)]).toEqual(['unknown', ['unknown_format']]);
    expect(file.refusals.map(({ format }) => format)).toContain('Text');
  }
});

it('opens text by line, and leads from a byte to its line', async () => {
  const file = await read(Buffer.from('one\r\n\nthree'));
  expect([file.format.id, codesOf(file)]).toEqual(['text', ['plain_text']]);
  expect(await rowsOf(tableOf(file, 'lines'))).toEqual([
    { text: 'one', offset: '0' },
    { text: '', offset: '5' },
    { text: 'three', offset: '6' },
  ]);
  expect(await recordsIn(file.reading, 7, 8)).toMatchObject([{ row: 2, offset: 6, bytes: 5 }]);
});

it('finds the same lines under any chunking', async () => {
  const check = fc.asyncProperty(fc.array(fc.string()), fc.integer({ min: 1, max: 40 }), async (lines, chunkBytes) => {
    expect(await linesOf(Buffer.from(lines.map((line) => `${line}\n`).join('')), chunkBytes)).toEqual(lines);
  });
  await fc.assert(check, { seed: 14 });
});

it('loses no character of a long line or of Latin-1', async () => {
  expect(await linesOf(Buffer.from('€'.repeat(2000)), 100)).toEqual(['€'.repeat(1365), '€'.repeat(635)]);
  expect(await linesOf(Buffer.from('20 °C', 'latin1'))).toEqual(['20 °C']);
});

it('names the choices when asked for a format or variant that it lacks', async () => {
  await expect(read(Uint8Array.of(1), { as: 'nope' })).rejects.toThrow(/no format "nope".*text/);
  await expect(read(Uint8Array.of(1), { as: 'text:2' })).rejects.toThrow('no variant "2"');
});
