import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { unwatchedJob } from '../../src/core/job.ts';
import { Instant } from '../../src/core/time/instant.ts';
import { Decimal } from '../../src/core/values/decimal.ts';
import type { EsaRow } from '../../src/products/esa/batch.ts';
import { tableProduct, type TableRecipe } from '../../src/products/esa/table.ts';
import { isoText } from '../../src/products/esa/times.ts';
import { corpusPath, hasCorpus } from '../fixtures/corpus.ts';
import { deliveryFaults, rowsIn, textOf } from '../fixtures/products.ts';

function at(text: string) {
  const time = Instant.parse(text);
  if (!time) throw new Error(`No time: ${text}`);
  return time;
}

async function meteo(rows: EsaRow[], more: Partial<TableRecipe> = {}) {
  const name = { spacecraft: 'M', station: 32, source: 'ICL1', level: 'L1B', dataType: 'MET' } as const;
  return (
    await tableProduct({ kind: 'meteo', name, description: 'Synthetic.', rows: () => [rows], ...more }, unwatchedJob)
  ).files;
}

const cellsOf = (text: string) =>
  text
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/));
const apart = (a: string, b: string) => Math.abs(Decimal.of(a).minus(Decimal.of(b)).toNumber());

describe('time columns', () => {
  test.skipIf(!hasCorpus)('match those of a real Mars Express table', async () => {
    const all = cellsOf(readFileSync(corpusPath('esa/M32ICL1L02_D2X_133621819_00.TAB'), 'latin1'));
    const real = all.filter(([, iso]) => !iso.endsWith('.499'));
    expect(real.length).toBeGreaterThan(all.length / 2);
    const [table] = await meteo(real.map(([, iso]) => ({ time: at(iso) })));
    const ours = cellsOf(await textOf(table));
    expect(ours.map((cells) => cells[1])).toEqual(real.map((cells) => cells[1]));
    const worst = (column: number) => Math.max(...real.map((cells, n) => apart(cells[column], ours[n][column])));
    expect(worst(2)).toBeLessThanOrEqual(2e-10);
    expect(worst(3)).toBeLessThanOrEqual(1e-6);
  });

  test('run on through a leap second', async () => {
    const times = ['2016-12-31T23:59:59.500', '2016-12-31T23:59:60.500', '2017-01-01T00:00:00.500'];
    const files = await meteo(times.map((iso) => ({ time: at(iso) })));
    // 2017 began 6209.5 days after J2000, with TT 69.184 s ahead of UTC and TDB 70 µs behind TT.
    const cells = cellsOf(await textOf(files[0]));
    expect(cells.map((row) => row[1])).toEqual(times);
    expect(cells.map((row) => row[2])).toEqual(['366.9999942130', '367.0000057870', '1.0000057870']);
    cells.forEach((row, n) => expect(+row[3]).toBeCloseTo(6209.5 * 86400 + 69.184 - 70e-6 - 1.5 + n, 5));
    expect(await deliveryFaults(files)).toEqual([]);
  });

  test('round into the next second, which may be a leap second', () => {
    expect(isoText(at('2015-12-31T23:59:59.9996'))).toBe('2016-01-01T00:00:00.000');
    expect(isoText(at('2016-12-31T23:59:59.9996'))).toBe('2016-12-31T23:59:60.000');
  });
});

describe('an ESA table', () => {
  const rows = [
    { time: at('2013-12-28T18:19:42.5'), humidity: 5, pressure: Decimal.of('999.96'), temperature: -10.25 },
    { time: at('2013-12-28T18:19:43.5'), humidity: 100, pressure: Decimal.of('990.125'), temperature: NaN },
  ];

  test('has rows of one length, rounded to the resolution, with fill', async () => {
    const files = await meteo(rows);
    expect(files.map(({ name }) => name)).toEqual([
      'M32ICL1L1B_MET_133621819_00.TAB',
      'M32ICL1L1B_MET_133621819_00.LBL',
    ]);
    expect(await textOf(files[0])).toBe(
      '1  2013-12-28T18:19:42.500  362.7636863426  441526849.683830    5.0  1000.0          -10.3\r\n' +
        '2  2013-12-28T18:19:43.500  362.7636979167  441526850.683830  100.0   990.1  -99999.999999\r\n',
    );
    expect((await rowsIn(files[0]))[1].temperature).toBe('');
    expect(await deliveryFaults(files)).toEqual([]);
  });

  test('keeps every digit of an exact column', async () => {
    const [table] = await meteo(rows, { exact: ['pressure'] });
    expect((await rowsIn(table)).map(({ pressure }) => pressure)).toEqual(['999.960', '990.125']);
  });

  test('has a label in ASCII, in lines of 80 bytes at most, with every column', async () => {
    const label = await textOf((await meteo(rows, { sources: ['Pätzold’s "file".txt'] }))[1]);
    expect(label).toMatch(/^([ -~]{0,78}\r\n)+$/);
    expect(label.match(/^ *OBJECT += COLUMN/gm)).toHaveLength(7);
    expect(label).toMatch(
      /NAME += PRESSURE[^]*?START_BYTE += 70\s+BYTES += 6\s+FORMAT += "F6.1"\s+UNIT += "HECTOPASCAL"/,
    );
  });

  test('is not written without rows', async () => expect(await meteo([])).toEqual([]));
});
