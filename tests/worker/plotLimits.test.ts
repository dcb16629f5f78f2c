import { beforeAll, describe, expect, test } from 'vitest';
import { unwatchedJob as job } from '../../src/core/job.ts';
import { enoughPoints, everyPoint, outlineOf } from '../../src/pictures/plotted.ts';
import { index, open } from '../../src/worker/files.ts';
import { plottedOf } from '../../src/worker/plots/plotSources.ts';
import { syntheticOdf } from '../fixtures/odf.ts';

async function plotOf(file: number, rows: number, splitBy: string[] = []) {
  await open(job, file, new File([syntheticOdf(rows)], 'synthetic.odf'), {});
  await index(job, file);
  return plottedOf({ file, plot: { table: 'orbit_data', x: 'offset', y: 'observable', splitBy } });
}

test('past 48 series, the rest share one, and no point is lost', async () => {
  const { all } = await outlineOf(job, await plotOf(1, 100, ['offset']));
  expect(all.map(({ count }) => count)).toEqual([...Array(48).fill(1), 52]);
  expect(all[48].info.label).toBe('all others');
});

describe('a plot of more points than can be analysed', () => {
  const offsetOf = (row: number) => 180 + 36 * row;
  let source: Awaited<ReturnType<typeof plotOf>>;
  beforeAll(async () => void (source = await plotOf(2, 7_000_000)));

  test('is drawn from at most a million, and a narrow span from all of its own', async () => {
    const outline = await outlineOf(job, source);
    expect(outline.all.map(({ count }) => count)).toEqual([7_000_000]);
    expect(outline.pointCount).toBeLessThanOrEqual(1_000_000);
    const [{ points }] = (await enoughPoints(job, source, [offsetOf(6_050_000), offsetOf(6_050_999)])).all;
    const inSpan = points.row.slice(0, points.length).filter((row) => row >= 6_050_000 && row < 6_051_000);
    expect(inSpan).toHaveLength(1000);
  });

  test('is refused for an analysis without being read to its end, until it is zoomed', async () => {
    await outlineOf(job, source);
    let read = 0;
    const watched = { checkpoint: async (fraction: number) => void (read = fraction) };
    await expect(everyPoint(watched, source, null)).rejects.toThrow('takes at most 6,000,000. Zoom in');
    expect(read).toBeCloseTo(6 / 7, 1);
    const zoomed = await everyPoint(job, source, [offsetOf(0), offsetOf(5_899_999)]);
    expect(zoomed.thinned).toBe(false);
    expect(zoomed.pointCount).toBeGreaterThanOrEqual(5_900_000);
  });
});
