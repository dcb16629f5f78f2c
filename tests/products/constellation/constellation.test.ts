import { describe, expect, test } from 'vitest';
import { unwatchedJob, UserError } from '../../../src/core/job.ts';
import { CONSTELLATION } from '../../../src/products/constellation/maker.ts';
import type { Settings } from '../../../src/products/product.ts';
import { deliveryFaults, rowsIn, textOf } from '../../fixtures/products.ts';
import { pointsOf } from '../../fixtures/reading.ts';

const make = (settings: Settings) => CONSTELLATION.make([], settings, unwatchedJob);
const vector = (row: Record<string, string>, body: string) => ['x', 'y', 'z'].map((axis) => +row[`${body}_${axis}`]);
const apart = (a: number[], b: number[]) => Math.hypot(...a.map((value, n) => value - b[n]));
const distance = (row: Record<string, string>) => apart(vector(row, 'earth'), vector(row, 'planet'));

describe('a constellation table', () => {
  test('has Mars nearest on 27 August 2003, at 0.3727 AU', async () => {
    const { files, notes, plots = [] } = await make({ body: 'mars', year: '2003' });
    const rows = await rowsIn(files[0]);
    const nearest = rows.reduce((best, row) => (distance(row) < distance(best) ? row : best));
    expect([nearest.time, distance(nearest).toFixed(4)]).toEqual(['2003-08-27T12:00:00.000Z', '0.3727']);
    expect(notes.join(' ')).toContain('0.3727 AU, on 2003-08-27');
    expect(Math.min(...(await pointsOf(plots[0])).Mars.map((point) => point?.y ?? NaN))).toBeCloseTo(0.3727, 4);
    // Three years and a leap day after J2000, and 64 s by which TDB led UTC.
    expect(rows[0]).toMatchObject({ day_of_year: '1.5000000', ephemeris_time: String(1096 * 86400 + 64) });
  });

  // The angles, offset and distance of 1 January, from the whole VSOP87B series as the package astronomia sums it.
  test.each([
    ['mars', '2003', 'M00UNBWL02_MAR_030011200_00', 396, ['101.1', '50.8', '28.1'], 163.692, 2.047316],
    ['venus', '2004', 'V00UNBWL02_VEN_040011200_00', 397, ['98.2', '33.5', '48.3'], 116.58, 1.303371],
  ])('of %s in %s agrees with another ephemeris', async (body, year, name, count, angles, offset, au) => {
    const { files } = await make({ body, year });
    expect(files.map((file) => file.name)).toEqual([`${name}.TAB`, `${name}.LBL`]);
    const rows = await rowsIn(files[0]);
    const [row] = rows;
    expect([rows.length, rows.at(-1)?.time]).toEqual([count, `${+year + 1}-01-31T12:00:00.000Z`]);
    expect([row.planet_sun_earth_angle, row.sun_earth_planet_angle, row.sun_planet_earth_angle]).toEqual(angles);
    expect(Math.abs(+row.solar_offset - offset)).toBeLessThan(0.025);
    expect(Math.abs(distance(row) - au)).toBeLessThan(5e-5);
  });

  test('is equatorial, and counts from the barycentre', async () => {
    const [row] = await rowsIn((await make({ year: '2003' })).files[0]);
    // The heliocentric Earth, from the same series. The Sun never strays 0.011 AU from the barycentre.
    const shift = apart(vector(row, 'earth'), [-0.181135, 0.886756, 0.384448]);
    expect(shift).toBeGreaterThan(0.002);
    expect(shift).toBeLessThan(0.011);
  });

  test.each(['1972', '2003', '2005', '2049'])('of %s passes the check, and states its accuracy', async (year) => {
    const { files, notes } = await make({ body: year === '2005' ? 'Venus' : 'mars', year });
    expect(await deliveryFaults(files)).toEqual([]);
    expect(await textOf(files[1])).toMatch(/0\.00005\s+AU/);
    expect(notes.join(' ')).toContain('0.00005 AU');
  });

  test.each([
    [{ body: 'pluto', year: '2003' }, 'mars or venus, not "pluto"'],
    [{}, 'none was given'],
    [{ year: '1971' }, 'from 1972 to 2049, not "1971"'],
    [{ year: '2050' }, 'not "2050"'],
    [{ year: '2003.5' }, 'not "2003.5"'],
  ])('refuses %j', async (settings, message) => {
    await expect(make(settings)).rejects.toThrow(UserError);
    await expect(make(settings)).rejects.toThrow(message);
  });
});
