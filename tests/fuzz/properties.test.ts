import { describe, expect, test } from 'vitest';
import { recordsIn } from '../../src/core/locate.ts';
import type { OpenFile } from '../../src/formats/open.ts';
import { FORMATS } from '../../src/formats/registry.ts';
import { sampleBytes } from '../fixtures/corpus.ts';
import { read } from '../fixtures/reading.ts';
import { mutant, randomFrom } from './mutate.ts';
import { SEEDS } from './seeds.ts';

const isText = (format: string) => FORMATS.some(({ id, isText }) => id === format && isText);

/** Each record with its place and its stored values. */
async function recordsOf({ reading, source }: OpenFile) {
  return (await recordsIn(reading, 0, source.size)).map(({ table, offset, bytes, fields }) => ({
    table,
    offset,
    bytes,
    stored: fields.map(({ raw }) => raw).join(' '),
  }));
}

async function resultOf(file: OpenFile) {
  return {
    records: await recordsOf(file),
    rows: file.reading.tables.map(({ rowCount }) => rowCount),
    regions: file.reading.regions,
    findings: file.findings.list(),
    summary: file.reading.summary(),
  };
}

describe.each(SEEDS)('$format, $name', ({ format, name, bytes }) => {
  test('gives the same however it is chunked, sound or damaged', async () => {
    for (const content of [bytes, mutant(bytes, bytes.length)]) {
      const open = async (chunkBytes?: number) => resultOf(await read(content, { name, as: format, chunkBytes }));
      expect(await open(bytes.length > 2000 ? 61 : 7)).toEqual(await open());
    }
  });

  // A label's rows lie in another file, and an unknown file has none.
  if (/label|unknown/.test(format)) return;

  test('keeps its whole records when it is cut', async () => {
    const whole = await read(bytes, { name });
    const records = await recordsOf(whole);
    expect(records.length).toBeGreaterThan(0);
    const below = randomFrom(bytes.length);
    const ends = [0, 1].map(() => records[below(records.length)]).map(({ offset, bytes }) => offset + bytes);
    for (const cut of ends.flatMap((end) => [end, end + 1 + below(40)])) {
      const kept = await recordsOf(await read(bytes.subarray(0, cut), { name, as: format }));
      const wanted = records.filter(({ offset, bytes }) => offset + bytes <= cut);
      expect(kept, `cut at ${cut}`).toEqual(expect.arrayContaining(wanted));
    }
  });
});

const EXCERPTS = FORMATS.flatMap(({ id, samples = [] }) =>
  samples.flatMap(({ file, synthetic }) => (synthetic ? [] : [{ format: id, name: file, bytes: sampleBytes(file) }])),
);

test.each([...EXCERPTS, ...SEEDS].filter(({ format }) => !isText(format) && format !== 'unknown'))(
  'every bit of $name belongs to one field or region',
  async ({ name, bytes }) => {
    const { reading } = await read(bytes, { name });
    const owners = new Uint8Array(8 * bytes.length);
    const own = (first: number, count: number) => {
      for (let bit = first; bit < first + count; bit++) owners[bit]++;
    };
    for (const { offset, bytes } of reading.regions) own(8 * offset, 8 * bytes);
    for (const { offset, fields } of await recordsIn(reading, 0, bytes.length)) {
      for (const { bitOffset, bitLength } of fields) own(8 * offset + bitOffset, bitLength);
    }
    expect(owners.findIndex((count) => count !== 1)).toBe(-1);
  },
);
