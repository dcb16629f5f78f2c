import { expect, test } from 'vitest';
import { thumbnailOf } from '../../src/archive/thumbnail.ts';
import type { Reading } from '../../src/core/format.ts';
import { unwatchedJob } from '../../src/core/job.ts';
import type { PlotPreset } from '../../src/core/plot/plot.ts';
import { sampleBytes } from '../fixtures/corpus.ts';
import { read } from '../fixtures/reading.ts';

const names = { id: 'test', title: 'Test', description: '', x: { label: 'x' } };

async function drawn(reading: Partial<Reading>) {
  const file = await read(new TextEncoder().encode('Plain text.\n'));
  return (await thumbnailOf({ ...file, reading: Object.assign(file.reading, reading) }, unwatchedJob))?.svg;
}

function plotted(values: number[], origin = 0, unit = 'Hz') {
  const write: PlotPreset['write'] = (sink) => {
    const series = sink.series({ label: 'a', style: 'line', table: 't', column: 'c', origin });
    values.forEach((y, x) => series.add(x, y, x));
    return Promise.resolve();
  };
  return drawn({ plots: () => [{ ...names, y: { label: 'y', unit }, write }] });
}

test.each(['odf-synthetic-pass', 'tnf-synthetic-pass', 'atdf-synthetic-pass', 'rsr-synthetic-occultation'])(
  '%s gets a few kilobytes of SVG',
  async (name) => {
    const thumbnail = await thumbnailOf(await read(sampleBytes(`${name}.dat`)), unwatchedJob);
    expect(thumbnail!.svg).not.toMatch(/NaN\b|Infinity/);
    expect(thumbnail!.svg).toContain(name.startsWith('rsr') ? '<image' : '<path');
    expect(thumbnail!.svg.length).toBeLessThan(6000);
  },
);

test('a line fills the frame, and the caption tells its ends apart', async () => {
  const svg = await plotted([0.25, 1.5, 0.25], 8_400_000_000);
  expect(svg).toContain('d="m0 86h0l106 -86l106 86"');
  expect(svg).toContain('>8,400,000,000.25 to 8,400,000,001.5 Hz<');
});

test('one spike in 200,000 points survives', async () => {
  const svg = await plotted(Array.from({ length: 200_000 }, (_, n) => (n === 77_777 ? -9 : 0)));
  expect(svg).toMatch(/l\d 86l\d -86/);
  expect(svg).toContain('>−9 to 0 Hz<');
});

test('a lone point is in the middle, and a unit stays text', async () => {
  const svg = await plotted([5], 0, '<b>\0');
  expect(svg).toContain('d="m106 43h0"');
  expect(svg).toContain('>5 &#60;b&#62;\ufffd<');
});

test('a raster keeps its orientation and its missing cells', async () => {
  const frame = { columns: 2, rows: 2, levels: Float32Array.of(1, NaN, 3, 2), x: [0, 1], y: [0, 1] } as const;
  const raster = { ...names, y: { label: 'y' }, unit: 'TECU', frames: ['1'], read: () => Promise.resolve(frame) };
  const svg = (await drawn({ rasters: () => [raster] }))!;
  const bitmap = Buffer.from(/base64,([^"]+)/.exec(svg)![1], 'base64');
  const pixels = bitmap.subarray(bitmap.readUInt32LE(10));
  // A BMP's rows, here of 52 bytes, run from the bottom up.
  expect([pixels[0], pixels[51], pixels.at(-52), pixels.at(-1)]).toEqual([0x11, 0xff, 0x00, 0x88]);
  expect(svg).toContain('>1 to 3 TECU<');
});

test('there is none where there is nothing to draw', async () => {
  expect([await drawn({}), await plotted([NaN])]).toEqual([undefined, undefined]);
});
