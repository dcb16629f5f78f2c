import { expect, test } from 'vitest';
import { unwatchedJob as job } from '../../src/core/job.ts';
import { withTypedValue } from '../../src/ui/guide/sandbox/typedValue.ts';
import { index, open } from '../../src/worker/files.ts';
import { rawBytes } from '../../src/worker/records.ts';
import { readPatched } from '../../src/worker/sandbox.ts';
import { sampleBytes } from '../fixtures/corpus.ts';

const odf = sampleBytes('odf-messenger-2007-155.dat');
const valueOf = ({ record }, id) => [...record.fields, ...record.derived].find((entry) => entry.id === id).value;

async function opened(file, parts) {
  await open(job, file, new File(parts, 'file'), {});
  await index(job, file);
}

test('a patch changes the values and findings of the copy alone', async () => {
  await opened(1, [odf]);
  const before = await readPatched(job, { file: 1, offset: 216 }, {});
  const after = await readPatched(job, { file: 1, offset: 216 }, { 3: 0 });
  expect(valueOf(before, 'time')).toMatch(/10:01:40/);
  // The byte was 0x84: 132 s.
  expect(valueOf(after, 'time')).toMatch(/09:59:28/);
  expect(after.findings.length).toBeGreaterThan(before.findings.length);
  expect(await rawBytes(job, { file: 1 }, 0, odf.length)).toEqual(odf);
});

test('of a large file, a part is read', async () => {
  await opened(2, [odf, Buffer.concat(Array(130_000).fill(odf.subarray(-36)))]);
  const trial = await readPatched(job, { file: 2, offset: 36 * 100_000 }, { 11: 0x54 });
  expect(trial).toMatchObject({ isPartial: true, record: { offset: 3_600_000, table: 'orbit_data' } });
  expect(trial.record.row).toBeLessThan(2000);
  expect(valueOf(trial, 'observable')).toMatch(/^-382124\./);
});

test('a typed value becomes its bits, or says why not', () => {
  const typed = (text, field = {}) =>
    withTypedValue(new Uint8Array(2), { storage: 'signed', bitOffset: 4, bitLength: 12, scale: '0.1', ...field }, text);
  expect(typed('-1.6')).toEqual({ bytes: Uint8Array.of(0x0f, 0xf0) });
  expect(typed('0.26')).toEqual({ bytes: Uint8Array.of(0, 3), remark: expect.stringContaining('stored: 0.3') });
  expect(() => typed('204.8')).toThrow('from -204.8 to 204.7');
  expect(() => typed('-1', { storage: 'bcd' })).toThrow('from 0 to 99.9');
  expect(() => typed('ten')).toThrow('not a number');
  expect(() => typed('abc', { storage: 'ascii', bitOffset: 0, bitLength: 16 })).toThrow('room for 2');
});
