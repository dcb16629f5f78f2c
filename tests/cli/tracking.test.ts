import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { describe, expect, it } from 'vitest';
import { casePath, samplePath } from '../fixtures/corpus.ts';
import { scratchFolder } from '../fixtures/scratch.ts';
import { simulatedOdf, timeAt } from '../fixtures/simulatedOdf.ts';
import { kvnOf } from '../fixtures/tdm.ts';
import { radioscope } from './running.ts';

const scratch = scratchFolder();
const folder = join(scratch.path, 'passes');
mkdirSync(folder);
const first = scratch.file(
  'passes/a.odf',
  simulatedOdf({ ranges: [100, 200, 300], added: (n) => (n === 400 ? 5 : 0), isInvalid: (n) => n === 7 }),
);
scratch.file('passes/b.odf', simulatedOdf({ from: 9000, counts: 60, countTime: 10, receiver: 14, transmitter: 43 }));
scratch.file('passes/notes.txt', 'No tracking data.\n');

async function observations(...args: string[]) {
  const { stdout, stderr, code } = await radioscope('observations', ...args);
  expect(code, stderr).toBe(0);
  const [ids, ...lines] = stdout
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  return lines.map((cells) => Object.fromEntries(ids.map((id, n) => [id, cells[n]])));
}

describe.concurrent('observations', { timeout: 60_000 }, () => {
  const common = { spacecraft: '236', transmitter: '63', uplink_band: 'X', file: 'a.odf' };
  const received = { ...common, receiver: '63', ways: '2', downlink_band: 'X', valid: '1', wild: '0' };

  it('gives the frequencies of a folder', async () => {
    const rows = await observations(folder);
    expect(rows).toHaveLength(660);
    expect(rows[0]).toEqual({
      ...{ ...received, time: timeAt(0.5), channel: '1', count_time: '1', offset: '180' },
      sky_frequency: expect.stringMatching(/^84319\d{5}\.\d{9}$/),
    });
    expect([rows[7].valid, rows[400].wild, rows[600].file]).toEqual(['0', '1', 'b.odf']);
  });

  it('gives ranges', async () => {
    const [row] = await observations(first, '--kind', 'range');
    expect(row).toMatchObject({
      ...received,
      time: timeAt(100),
      range_unit: 'RU',
      modulus: '67108864',
      calibrated: '1',
      offset: '3780',
    });
    expect(row.range).toMatch(/^\d+\.\d{9}$/);
  });

  it('writes joined counts and chosen columns as Parquet, and does not overwrite it', async () => {
    const output = join(scratch.path, 'out.parquet');
    const args = ['observations', folder, '--count-time', '60', '--columns', 'receiver,count_time', '-o', output];
    expect(await radioscope(...args)).toMatchObject({ code: 0, stdout: '' });
    const duck = await (await DuckDBInstance.create()).connect();
    const query = `SELECT receiver::INT, count_time::INT, count(*)::INT FROM '${output}' GROUP BY ALL ORDER BY 1`;
    expect((await duck.runAndReadAll(query)).getRows()).toEqual([
      [14, 60, 10],
      [63, 60, 10],
    ]);
    expect(await radioscope(...args)).toMatchObject({ code: 2, stderr: expect.stringContaining('--force') });
  });

  it('takes the uplink of one file from the ramps of an earlier one', async () => {
    const files = ['second.odf', 'first.odf'].map((name) => casePath(`ramps-in-earlier-file/${name}`));
    expect(await observations(...files, '--kind', 'uplink')).toMatchObject([
      {
        time: '2010-05-01T07:30:00.000Z',
        end_time: '2010-05-01T10:20:00.000Z',
        file: 'first.odf',
        offset: '576',
        rate: '0.500000000',
      },
      { time: '2010-05-01T10:20:00.000Z', file: 'second.odf', spacecraft: '99', transmitter: '14', uplink_band: 'X' },
    ]);
  });

  it.each([
    ['ended', ['00:00', '00:10', '02:00', '02:10']],
    ['ended-no-frequency', ['00:00', '00:10', '02:00', '02:10']],
    ['never-ended', ['00:00', '00:10', '00:10', '']],
  ])('has an uplink only while the transmitter is on: %s.tnf', async (name, times) => {
    const rows = await observations(casePath(`tnf-end-of-ramps/${name}.tnf`), '--kind', 'uplink');
    expect(rows.flatMap((row) => [row.time, row.end_time].map((time) => time.slice(11, 16)))).toEqual(times);
  });

  it('gives an IFMS data set its Doppler shift', async () => {
    const rows = await observations(casePath('ifms-doppler'));
    // From its header: the converter and 230 MHz, turned around. The uplink is within 3 mHz of that.
    const atRest = ((6936988810 + 230e6) * 880) / 749;
    expect(rows).toHaveLength(99);
    for (const row of rows) expect(Math.abs(Number(row.sky_frequency) - atRest)).toBeCloseTo(1234.5, 2);
  });
});

describe.concurrent('passes', { timeout: 60_000 }, () => {
  it('gives JSON', async () => {
    const { stdout, stderr, code } = await radioscope('passes', folder, '--json');
    expect([code, stderr]).toEqual([0, '']);
    expect(JSON.parse(stdout)).toMatchObject({
      passes: [
        {
          ...{
            spacecraft: 236,
            receiver: 63,
            transmitter: 63,
            ways: 2,
            downlink_band: 'X',
            start: timeAt(0.5),
            stop: timeAt(599.5),
          },
          ...{ count_time: 1, points: 600, invalid: 1, wild: 1, gaps: 0, noise: expect.closeTo(0.01, 2.5), ranges: 3 },
        },
        { receiver: 14, transmitter: 43, ways: 3, count_time: 10, points: 60, files: ['b.odf'] },
      ],
    });
  });

  it('gives a line a pass', async () => {
    const { stdout } = await radioscope('passes', first);
    expect(stdout).toMatch(
      /^spacecraft .*\nMESSENGER +DSS-63 · two-way · X band .* 1 s +600 +1 +1 +0 +[\d.]+ mHz.*\n$/,
    );
  });
});

it.concurrent.each([
  [['observations', first, '--kind', 'angle'], /frequency, range, uplink/],
  [['observations', first, '--count-time', '0'], /more than 0/],
  [['observations', first, '--kind', 'range', '--count-time', '60'], /does not apply/],
  [['observations', first, '--columns', 'doppler'], /doppler/],
  [['passes', first, join(folder, 'absent.odf')], /absent\.odf/],
  [['passes', samplePath('spk-synthetic-orbit.bsp')], /None of the files holds tracking data/],
])(
  'wrong usage %# is refused with a message and exit code 2',
  async (args, message) => {
    expect(await radioscope(...args)).toEqual({ code: 2, stdout: '', stderr: expect.stringMatching(message) });
  },
  60_000,
);

it('--tdm-range says what a TDM leaves open', async () => {
  const path = scratch.file('range.tdm', kvnOf());
  const ranges = async (...flags: string[]) =>
    (await radioscope('observations', path, '--kind', 'range', '--columns', 'range', ...flags)).stdout;
  expect(await ranges('--tdm-range', 'round-trip')).toBe('range\n1234.500000000\n');
  expect(await ranges('--tdm-range', 'halved')).toBe('range\n2469.000000000\n');
});
