import { readdirSync, readFileSync } from 'node:fs';
import { crc32, deflateSync, gzipSync, deflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FORMATS } from '../../src/formats/registry.ts';
import { claimants, FALLBACKS } from '../fixtures/claimants.ts';
import { corpusBytes, corpusPath, hasCorpus, sampleBytes, samplePath } from '../fixtures/corpus.ts';

function randomBytes(length: number, seed: number) {
  let state = seed | 1;
  return Uint8Array.from({ length }, () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return state >>> 24;
  });
}

const prose = (lines: number) => Buffer.from('The carrier fades as the planet passes in front.\n'.repeat(lines));

/** An archive of one stored or deflated file. */
function zip(content: Uint8Array, deflated: boolean) {
  const data = deflated ? deflateRawSync(content) : content;
  const words = (...values: number[]) => Buffer.from(Uint32Array.from(values).buffer);
  const method = deflated ? 8 : 0;
  const entry = Buffer.from([20, 0, 0, 0, method, 0, 0, 0, 0x21, 0]);
  const sizes = words(crc32(content), data.length, content.length, 1);
  const local = Buffer.concat([Buffer.from('PK\x03\x04'), entry, sizes, Buffer.from('a'), data]);
  const central = Buffer.concat([Buffer.from('PK\x01\x02\x14\0'), entry, sizes, Buffer.alloc(14), Buffer.from('a')]);
  const end = [Buffer.from('PK\x05\x06'), words(0, 0x10001, central.length, local.length), Buffer.alloc(2)];
  return Buffer.concat([local, central, ...end]);
}

describe('bundled samples', () => {
  const samples = FORMATS.flatMap(({ id, samples = [] }) => samples.map(({ file }) => ({ id, file })));

  test.each(samples)('$file is claimed by $id alone', ({ id, file }) => {
    expect(claimants(sampleBytes(file))).toEqual(FALLBACKS.includes(id) ? [] : [id]);
  });

  test('every binary one is offered by a format', () => {
    const binary = readdirSync(samplePath('')).filter((file) => file.endsWith('.dat'));
    expect(samples.map(({ file }) => file)).toEqual(expect.arrayContaining(binary));
  });
});

describe.skipIf(!hasCorpus)('binary files of the corpus', () => {
  const OWNERS: Partial<Record<string, string[]>> = { 'ODF (TRK-2-18)': ['odf'], 'TNF (TRK-2-34)': ['tnf'] };
  const manifest = hasCorpus ? readFileSync(corpusPath('MANIFEST.tsv'), 'utf8').trim().split('\n').slice(1) : [];
  const files = manifest
    .map((line) => line.split('\t'))
    .filter(([, , , kind]) => kind in OWNERS || /binary|array|image/i.test(kind))
    // The others are tables and images that only their labels describe.
    .map(([path, , , kind]) => ({ path, owners: OWNERS[kind] ?? [] }));

  test('are all found in the manifest', () => {
    expect(files.length).toBeGreaterThanOrEqual(14);
  });

  test.each(files)('$path is claimed by $owners', ({ path, owners }) => {
    expect(claimants(corpusBytes(path))).toEqual(owners);
  });
});

describe('no format claims', () => {
  const lengths = [1, 4, 36, 240, 288, 860, 1666, 1692, 4090, 5056, 8064, 100_000];

  test.each([
    ['a PNG', readFileSync(new URL('../../docs/records.png', import.meta.url))],
    ['a deflated zip', zip(prose(5000), true)],
    ['a stored zip', zip(randomBytes(20_000, 1), false)],
    ['a gzip file', gzipSync(randomBytes(20_000, 2))],
    ['a zlib stream', deflateSync(prose(5000))],
    ['an empty file', new Uint8Array(0)],
    ['a line of text', prose(1)],
    ['pages of text', prose(5000)],
    ['text that starts like a header', Buffer.concat([Buffer.from('RDEF files hold samples.\n'), prose(50)])],
  ])('%s', (_, bytes) => {
    expect(claimants(bytes)).toEqual([]);
  });

  test.each([0x00, 0xff, 0x20])('byte %i, repeated', (byte) => {
    for (const length of lengths) expect(claimants(new Uint8Array(length).fill(byte)), `${length} bytes`).toEqual([]);
  });

  test('random bytes', () => {
    const unclaimed = (length: number, seed: number) => void expect(claimants(randomBytes(length, seed))).toEqual([]);
    fc.assert(fc.property(fc.constantFrom(...lengths), fc.noBias(fc.integer()), unclaimed), { seed: 4, numRuns: 250 });
  });
});
