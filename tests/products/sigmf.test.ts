import { describe, expect, it } from 'vitest';
import { unwatchedJob } from '../../src/core/job.ts';
import type { OpenFile } from '../../src/formats/open.ts';
import type { Settings } from '../../src/products/product.ts';
import { SIGMF } from '../../src/products/sigmf/maker.ts';
import { sampleBytes } from '../fixtures/corpus.ts';
import { read } from '../fixtures/reading.ts';
import { rsrRecord } from '../fixtures/rsr.ts';

async function recording(file: OpenFile, settings: Settings = {}) {
  const { files, notes } = await SIGMF.make([file], settings, unwatchedJob);
  const [meta, data] = await Promise.all(
    files.map(async (made) => {
      const pieces = [];
      for await (const piece of made.pieces(unwatchedJob)) pieces.push(Buffer.from(piece));
      return Buffer.concat(pieces);
    }),
  );
  return { names: files.map(({ name }) => name), meta: JSON.parse(meta.toString()), data, notes };
}

/** A synthetic second of 1,000 samples, whose words hold Q₂ Q₁ I₂ I₁. A byte k stands for 2k + 1. */
const second = (second_of_day: number, more = {}) =>
  rsrRecord(
    Array.from({ length: 2000 }, (_, n) => [0x80, 2, 0x7f, 0xff][n % 4]),
    { second_of_day, ...more },
  );
const rsr = (...records: Uint8Array[]) => read(new Uint8Array(Buffer.concat(records)), { name: 'a.rsr' });
const capture = (start: number, index: number, time: string, frequency = 8427e6) => ({
  'core:sample_start': start,
  'core:global_index': index,
  'core:datetime': `2005-05-03T07:00:${time}Z`,
  'core:frequency': frequency,
});

describe('SigMF', () => {
  it('writes I then Q, and a capture at each gap', async () => {
    const { names, meta, data, notes } = await recording(await rsr(second(25200), second(25201), second(25205)));
    expect(names).toEqual(['a_rsr_samples.sigmf-meta', 'a_rsr_samples.sigmf-data']);
    expect(meta.global).toMatchObject({
      'core:datatype': 'ci16_le',
      'core:version': '1.2.5',
      'core:sample_rate': 1000,
    });
    expect(meta.captures).toEqual([capture(0, 0, '00.000000000'), capture(2000, 5000, '05.000000000')]);
    expect(meta.annotations).toEqual([]);
    expect(data.length).toBe(3000 * 4);
    expect([0, 2, 4, 6].map((at) => data.readInt16LE(at))).toEqual([-1, 5, 255, -255]);
    expect(notes.join()).toContain('1 break in time');
  });

  it('writes a span, counted from its own start', async () => {
    const { meta, data } = await recording(await rsr(second(25200), second(25205)), { from: '251', to: '1010' });
    expect(meta.captures).toEqual([capture(0, 251, '00.251000000'), capture(749, 5000, '05.000000000')]);
    expect([data.length, data.readInt16LE(0)]).toEqual([759 * 4, 255]);
  });

  it('follows the tuning', async () => {
    const { meta } = await recording(await rsr(second(25200), second(25201, { ddc_lo: 328 })));
    expect(meta.captures).toEqual([capture(0, 0, '00.000000000'), capture(1000, 1000, '01.000000000', 8428e6)]);
  });

  it('gives no time or frequency that a real recording lacks', async () => {
    const bytes = sampleBytes('rsc-11-6-voyager1-1980-318.dat');
    const { meta, data, notes } = await recording(await read(bytes));
    expect(meta.global['core:datatype']).toBe('ru8');
    expect(meta.captures).toEqual([{ 'core:sample_start': 0, 'core:global_index': 0 }]);
    expect([...data]).toEqual([...bytes.subarray(56)]);
    expect(notes.join()).toMatch(/no start time.*no frequency/);
  });

  it.each([
    [{ stream: 'x' }, 'a.rsr has no stream "x". It has: samples.'],
    [{ from: '-1' }, 'first sample must be a whole number'],
    [{ from: '5', to: '5' }, 'must be greater'],
    [{ from: '1000' }, 'a.rsr has 1,000 samples, so there is no sample 1,000.'],
  ])('refuses %o', async (settings, message) => {
    await expect(recording(await rsr(second(25200)), settings)).rejects.toThrow(message);
  });

  it('has no use for a file without samples', async () => {
    const odf = await read(sampleBytes('odf-messenger-2007-155.dat'), { name: 'a.odf' });
    expect([SIGMF.roleOf(odf), SIGMF.roleOf(await rsr(second(25200)))]).toEqual([null, 'samples']);
    await expect(recording(odf)).rejects.toThrow('a.odf holds no samples');
  });
});
