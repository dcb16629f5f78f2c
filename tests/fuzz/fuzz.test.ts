/** A longer run: `RADIOSCOPE_FUZZ_ROUNDS=1000 npx vitest run tests/fuzz`. A round makes one mutant of every seed. */
import { describe, expect, test } from 'vitest';
import { unzip } from '../../src/archive/zip.ts';
import { parseHexDump } from '../../src/core/bytes/hexDump.ts';
import { bufferSource } from '../../src/core/bytes/source.ts';
import { FORMATS } from '../../src/formats/registry.ts';
import { read } from '../fixtures/reading.ts';
import { bounded, exercise } from './exercise.ts';
import { mutant } from './mutate.ts';
import { GZIP, HEX_DUMPS, SEEDS, ZIP } from './seeds.ts';

const ROUNDS = Number(process.env.RADIOSCOPE_FUZZ_ROUNDS ?? 8);

/** Every value that `as` takes for this format. */
const choicesOf = (format: string) =>
  FORMATS.filter(({ id }) => id === format).flatMap(({ id, variants }) => [
    id,
    ...variants.map((v) => `${id}:${v.id}`),
  ]);

async function fuzz(original: Uint8Array, attempt: (bytes: Uint8Array, round: number) => Promise<void>) {
  for (let round = 0; round < ROUNDS; round++) {
    await expect(attempt(mutant(original, round + original.length), round), `round ${round}`).resolves.toBeUndefined();
  }
}

test('every format has a seed that it claims', async () => {
  const claimed = [];
  for (const { name, bytes } of SEEDS) claimed.push((await read(bytes, { name })).format.id);
  expect(claimed).toEqual(SEEDS.map(({ format }) => format));
  expect(new Set(claimed)).toEqual(new Set(FORMATS.map(({ id }) => id)));
});

test('the bounds catch a huge array and endless work', async () => {
  await expect(bounded(() => new Float64Array(1e8))).rejects.toThrow('100000000 elements');
  const endless = bounded((_, step) => {
    for (;;) step();
  });
  await expect(endless).rejects.toThrow('does not end');
});

describe('nothing throws, runs on or takes much memory', { timeout: 120_000 + 1000 * ROUNDS }, () => {
  test.each(SEEDS)('on mutants of $name', ({ format, name, bytes }) => {
    const choices = choicesOf(format);
    return fuzz(bytes, (content, round) =>
      exercise(name, content, round % 2 ? choices[(round >> 1) % choices.length] : undefined),
    );
  });

  test.each(FORMATS.map(({ id }) => id))('on files of other formats, read as %s', async (format) => {
    const choices = choicesOf(format);
    for (let round = 0; round < ROUNDS; round++) {
      const { name, bytes } = SEEDS[(7 * round + format.length) % SEEDS.length];
      const attempt = exercise(name, mutant(bytes, round), choices[round % choices.length]);
      await expect(attempt, `round ${round}`).resolves.toBeUndefined();
    }
  });

  test('on mutants of a gzip file', () => fuzz(GZIP, (bytes) => exercise('a.gz', bytes)));

  test('on mutants of a zip', () => fuzz(ZIP, (bytes) => bounded((job) => unzip(bufferSource('a.zip', bytes), job))));

  test.each(HEX_DUMPS.map((dump) => ({ dump })))('on mutants of hex dump %#', ({ dump }) =>
    fuzz(dump, (bytes) => bounded(() => parseHexDump(Buffer.from(bytes).toString()))),
  );
});
