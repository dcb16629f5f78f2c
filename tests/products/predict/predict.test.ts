import { readFileSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import type { Motion } from '../../../src/core/ancillary.ts';
import { unwatchedJob } from '../../../src/core/job.ts';
import type { OpenFile } from '../../../src/formats/open.ts';
import { PREDICT } from '../../../src/products/predict/maker.ts';
import type { Settings } from '../../../src/products/product.ts';
import { radioscope } from '../../cli/running.ts';
import { hasCorpus, sharedPath } from '../../fixtures/corpus.ts';
import { lineSegment } from '../../fixtures/receding.ts';
import { scratchFolder } from '../../fixtures/scratch.ts';
import { kernelBytes } from '../../fixtures/spk.ts';

const scratch = scratchFolder();
const cellsOf = (text: string) =>
  text
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/));

/** A tolerance of 0 asks for the same text. */
function expectRow(row: string[], expected: string[], tolerances: number[]) {
  expect(row).toHaveLength(tolerances.length);
  tolerances.forEach((most, n) => {
    if (most === 0) expect(row[n]).toBe(expected[n]);
    else expect(Math.abs(+row[n] - +expected[n]), `column ${n + 1} of row ${row[0]}`).toBeLessThan(most);
  });
}

describe.skipIf(!hasCorpus)('Cassini at DSS-26 (needs the corpus)', { timeout: 120_000 }, () => {
  const predict = (folder: string, ...args: string[]) =>
    radioscope(
      'predict',
      sharedPath('more/cassini-2005-283/cassini.tm'),
      sharedPath('more/spice/earth/earthstns_itrf93_050714.bsp'),
      ...'--spacecraft 82 --station 26 --from 2005-10-10T12:00 --to 2005-10-10T20:00 --step 600'.split(' '),
      '-o',
      folder,
      ...args,
    );

  test('agrees with a separate implementation in all three layouts, and passes the check', async () => {
    const folder = scratch.subfolder();
    const read = (type: string, end = 'TAB') =>
      readFileSync(join(folder, `X26UNBWL02_${type}_052831200_00.${end}`), 'utf8');
    await predict(folder);
    await predict(folder, '--columns', '13', '--orbit', 'reconstructed');
    await predict(folder, '--columns', '9');
    const expected = cellsOf(readFileSync(sharedPath('expected/predict-cassini-dss26.txt'), 'utf8'));
    const rows = cellsOf(read('PTW'));
    expect(rows).toHaveLength(49);
    rows.forEach((row, n) => expectRow(row, expected[n], [0, 0, 0, 5e-6, 1e-13, 1e-13, 0.02, 0.02, 5e-9, 5e-9, 0.02]));
    expect(rows[0].map((cell) => cell.split('.').at(1)?.length ?? 0)).toEqual([0, 0, 7, 8, 15, 15, 2, 2, 9, 9, 2]);

    // Tables 8-1 and 8-2, from the same first row. The straight legs and the one-way range are SPICE's.
    const [up, down, times] = [
      '-0.00008410171209',
      '-0.00008387756699',
      '1 2005 2005-10-10T12:00:00.000 283.5000000 182217664',
    ];
    const twoWay = `${times} ${up} ${down} ${up} ${down} 1409714984.4 2819192645.4 4701.466512138 9403.814506282`;
    expectRow(
      cellsOf(read('RTW'))[0],
      twoWay.split(' '),
      [0, 0, 0, 0, 0, 1e-13, 1e-13, 1e-13, 1e-13, 0, 0, 5e-9, 5e-9],
    );
    const oneWay = `${times} 1409596233.7 ${down} ${down} 4701.466512138`;
    expectRow(cellsOf(read('PON'))[0], oneWay.split(' '), [0, 0, 0, 0, 0, 0, 1e-13, 1e-13, 5e-9]);
    for (const type of ['RTW', 'PON'])
      expect(read(type, 'LBL').replace(/\s+/g, ' ')).toContain('with gravity fields repeat the others');
    expect((await radioscope('check', folder, '--strict')).code).toBe(0);
  });

  test('names a time that no kernel covers, and writes nothing', async () => {
    const folder = join(scratch.subfolder(), 'new');
    const { code, stderr } = await predict(folder, '--to', '2005-10-20');
    expect([code, existsSync(folder)]).toEqual([2, false]);
    expect(stderr).toMatch(/received at 2005-10-1\dT.*no kernel covers Cassini/);
  });
});

describe('synthetic orbits', { timeout: 60_000 }, () => {
  const still =
    (x: number): Motion =>
    (_whole, _fraction, out) =>
      out.set([x, 0, 0, 0, 0, 0, 0, 0, 0]);
  /** 2005-10-10T12:00:00 UTC, to a second. */
  const NOON = 182_217_664;

  async function tables(centre: number, craft: Motion, settings: Settings) {
    const bodies = [
      [399, 0, still(1.5e8)],
      [4, 0, still(1.5e8 + 2_997_924.58)],
      [-41, centre, craft],
    ] as const;
    const arcs = bodies.map(([body, around, motion], row) => ({
      body,
      centre: around,
      frame: 1,
      type: 2,
      row,
      start: 0,
      stop: 1e9,
      load: () => Promise.resolve(motion),
    }));
    const kernel = {
      source: { name: 'synthetic.bsp' },
      reading: { ancillary: () => ({ arcs }) },
    } as unknown as OpenFile;
    const usual = {
      spacecraft: 'Mars Express',
      station: 'New Norcia',
      from: '2005-10-10T12:00',
      to: '2005-10-10T12:01',
    };
    const { files } = await PREDICT.make([kernel], { ...usual, ...settings }, unwatchedJob);
    const made: { name: string; rows: string[][] }[] = [];
    for (const file of files.filter(({ name }) => name.endsWith('.TAB'))) {
      let text = '';
      for await (const piece of file.pieces(unwatchedJob)) text += String(piece);
      made.push({ name: file.name, rows: cellsOf(text) });
    }
    return made;
  }

  test('have a row every 6 s in an orbit of two hours', async () => {
    const rate = (2 * Math.PI) / 7200;
    const circle: Motion = (whole, fraction, out) => {
      const angle = rate * (whole - NOON + fraction);
      const [x, y] = [4000 * Math.cos(angle), 4000 * Math.sin(angle)];
      out.set([x, y, 0, 0, 0, 0, -rate * y, rate * x, 0]);
    };
    const [{ rows }] = await tables(4, circle, {});
    expect(rows.map((row) => row[1].slice(-2)).join(' ')).toBe('00 06 12 18 24 30 36 42 48 54 00');
  });

  test('have a row every 10 minutes in cruise, in eight-day files that share a day', async () => {
    const made = await tables(0, still(3e8), { from: '2005-12-25', to: '2006-01-03' });
    expect(made.map(({ name, rows }) => [name, rows.length, rows[0][1], rows.at(-1)?.[1]])).toEqual([
      ['M32UNBWL02_PTW_053590000_00.TAB', 8 * 144 + 1, '2005-12-25T00:00:00', '2006-01-02T00:00:00'],
      ['M32UNBWL02_PTW_060010000_00.TAB', 2 * 144 + 1, '2006-01-01T00:00:00', '2006-01-03T00:00:00'],
    ]);
  });

  test('take no Doppler from a jump between segments', async () => {
    const jumping: Motion = (whole, fraction, out) =>
      still(whole + fraction > NOON + 20.7 ? 0.01 : 0)(whole, fraction, out);
    const [[smooth], [broken]] = await Promise.all([still(0), jumping].map((craft) => tables(4, craft, { step: '1' })));
    expect(Number(broken.rows[60][8]) - Number(smooth.rows[60][8])).toBeGreaterThan(3e-8);
    broken.rows.forEach((row, n) => expectRow(row.slice(4, 6), smooth.rows[n].slice(4, 6), [1e-13, 1e-13]));
  });

  test.each([
    [{ step: '0.5' }, 'whole seconds from 1 to 86400, not "0.5"'],
    [{ to: '2005-10-09' }, 'before its start'],
    [{ from: 'noon' }, 'not "noon"'],
    [{ station: '' }, 'needs the setting "station"'],
    [{ station: 'Atlantis' }, 'the place of Atlantis is not known'],
    [{ spacecraft: '82' }, 'no kernel covers Cassini'],
    [{ columns: '12' }, 'not "12"'],
    [{ step: '1', to: '2006-01-01' }, 'more than 1,000,000 rows'],
  ])('refuse %j', async (settings, message) => {
    await expect(tables(4, still(4000), settings)).rejects.toThrow(message);
  });
});

test.each([
  ['1971', true],
  ['1972', false],
])('a predict for %s says whether its time scale can be trusted', async (year, isDoubted) => {
  const span: [number, number] = [-40 * 365 * 86400, 0];
  const kernel = kernelBytes([
    lineSegment({ body: 399, centre: 0 }, [1.5e8, 0, 0], 0, span),
    lineSegment({ body: -236, centre: 399 }, [0, 0, 1e7], 0, span),
  ]);
  const when = ['--from', `${year}-06-01T00:00`, '--to', `${year}-06-01T00:10`];
  const flags = ['--spacecraft', '236', '--station', '63', ...when, '-o', scratch.subfolder()];
  const { code, stderr } = await radioscope('predict', scratch.file(`${year}.bsp`, kernel), ...flags);
  expect([code, stderr.includes('Before 1972, TDB is late')], stderr).toEqual([0, isDoubted]);
});
