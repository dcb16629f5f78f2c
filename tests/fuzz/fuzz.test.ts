import { describe, expect, test } from 'vitest';
import { mapRows } from '../../src/core/table/table.ts';
import { FORMATS } from '../../src/formats/registry.ts';
import { bounded, exercise, readSeed } from './exercise.ts';
import { mutant, mutantSeed } from './mutate.ts';
import { ROUNDS, TIMEOUT } from './rounds.ts';
import { SEEDS } from './seeds.ts';

/** Every value that `as` takes for this format. */
const choicesOf = (format: string) =>
  FORMATS.filter(({ id }) => id === format).flatMap(({ id, variants }) => [
    id,
    ...variants.map((v) => `${id}:${v.id}`),
  ]);

test.each(FORMATS)('the seeds of $id are claimed by it, and have every variant and layout', async (format) => {
  const seeds = SEEDS.filter((seed) => seed.format === format.id);
  expect(seeds).not.toEqual([]);
  const met = [];
  for (const seed of seeds) {
    const file = await readSeed(seed);
    expect(file.format.id, seed.name).toBe(format.id);
    met.push(file.reading.variant);
    for (const table of file.reading.tables) {
      const rows = Array.from({ length: Math.min(table.rowCount, 40) }, (_, row) => row);
      met.push(...(await mapRows(table, rows, (batch, index) => batch.detail(index).layout)));
    }
  }
  const wanted = [...format.variants, ...(await format.load()).layouts].map(({ id }) => id);
  expect(wanted.filter((id) => !met.includes(id))).toEqual([]);
});

test('the bounds catch a huge array and endless work', async () => {
  await expect(bounded(() => new Float64Array(1e8))).rejects.toThrow('100000000 elements');
  const endless = bounded((_, step) => {
    for (;;) step();
  });
  await expect(endless).rejects.toThrow('does not end');
});

describe('nothing throws, runs on or takes much memory', TIMEOUT, () => {
  test.each(SEEDS)('on mutants of $name', async (seed) => {
    const choices = choicesOf(seed.format);
    for (let round = 0; round < ROUNDS; round++) {
      const attempt = exercise(mutantSeed(seed, round), round % 2 ? choices[(round >> 1) % choices.length] : undefined);
      await expect(attempt, `round ${round}`).resolves.toBeUndefined();
    }
  });

  test.each(FORMATS.map(({ id }) => id))('on files of other formats, read as %s', async (format) => {
    const choices = choicesOf(format);
    for (let round = 0; round < ROUNDS; round++) {
      const seed = SEEDS[(11 * round + format.length) % SEEDS.length];
      const attempt = exercise({ ...seed, bytes: mutant(seed.bytes, round) }, choices[round % choices.length]);
      await expect(attempt, `round ${round}`).resolves.toBeUndefined();
    }
  });
});
