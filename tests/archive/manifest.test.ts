import { expect, test } from 'vitest';
import { manifestIn } from '../../src/archive/manifest.ts';
import { bufferSource } from '../../src/core/bytes/source.ts';

const manifestOf = (entries: number) =>
  manifestIn(bufferSource('MD5SUMS', new TextEncoder().encode(`${'0'.repeat(32)}  a\n`.repeat(entries))));

test('a list of more checksums than any delivery can need is no manifest', async () => {
  expect((await manifestOf(200_000))?.entries).toHaveLength(200_000);
  expect(await manifestOf(200_001)).toBeUndefined();
});
