import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseXmlDocument } from 'slimdom';
import { describe, expect, it } from 'vitest';
import { recedingKernel, recedingOdf } from '../fixtures/receding.ts';
import { scratchFolder } from '../fixtures/scratch.ts';
import { radioscope } from './running.ts';

const scratch = scratchFolder();
const [pass, orbit] = [scratch.file('a&b.odf', recedingOdf()), scratch.file('orbit.bsp', recedingKernel())];
const RECORDING = 'public/samples/rsr-synthetic-occultation.dat';

const textsOf = (svg: string) =>
  parseXmlDocument(svg)
    .getElementsByTagName('text')
    .map(({ textContent }) => textContent);

describe('plot', () => {
  it('writes the Overview’s plot, which with a kernel is of residuals, and overwrites no input', async () => {
    const out = join(scratch.subfolder(), 'out.svg');
    expect(await radioscope('plot', orbit, pass, '-o', out)).toMatchObject({ code: 0, stdout: '' });
    expect(textsOf(readFileSync(out, 'utf8')).slice(0, 2)).toEqual(['Residuals', 'a&b.odf']);
    const refused = await radioscope('plot', pass, orbit, '-o', orbit, '--force');
    expect(refused).toMatchObject({ code: 2, stderr: expect.stringContaining('it is the file being read') });
  });

  it('lists each of a recording’s plots once, the spectrogram first', async () => {
    const { plots, passes } = JSON.parse((await radioscope('plot', RECORDING, '--list', '--json')).stdout);
    const ids = plots.map(({ id }) => id);
    expect(ids[0]).toBe('spectrogram');
    expect(ids).toEqual([...new Set(ids)]);
    expect(ids).toEqual(expect.arrayContaining(['sky_frequency', 'carrier_sky_frequency', 'cn0', 'noise', 'coverage']));
    expect(passes).toMatchObject([{ number: 1, start: '2005-05-03T07:00:00Z' }]);
  });

  it('writes a spectrogram of a given size to standard output, with a day where the year is unknown', async () => {
    const file = 'public/samples/rsc-11-6-voyager1-1980-318.dat';
    const { code, stdout } = await radioscope('plot', file, '--fft', '64', '--width', '640', '-o', '-');
    expect(code).toBe(0);
    expect(stdout).toMatch(/<svg [^>]*width="640".*<image [^>]*data:image\/png;base64/s);
    expect(textsOf(stdout)).toEqual(expect.arrayContaining(['Spectrogram', 'Frequency (Hz)', 'day 318']));
  });

  it('draws a column against another, and counts its empty cells', async () => {
    const table = scratch.file('table.csv', 'range,speed\n0,10\n1,\n3,20\n4,50\n');
    const span = ['--from', '0', '--to', '4', '--y-range', '0,50'];
    const { stdout, stderr } = await radioscope(
      'plot',
      table,
      '--column',
      'speed',
      '--against',
      'range',
      ...span,
      '-o',
      '-',
    );
    const [left, top, width, height] = /class="frame" x="(.*?)" y="(.*?)" width="(.*?)" height="(.*?)"/
      .exec(stdout)
      .slice(1)
      .map(Number);
    const dots = [...stdout.matchAll(/M([\d.]+) ([\d.]+)h0/g)].flatMap(([, x, y]) => [Number(x), Number(y)]);
    const expected = [left, top + 0.8 * height, left + 0.75 * width, top + 0.6 * height, left + width, top];
    expect(dots).toEqual(expected.map((pixel) => expect.closeTo(pixel, 0)));
    expect(stderr).toContain('1 fill or missing value left out');
  });

  it('refuses an unknown id with the right ones, and writes nothing', async () => {
    const out = join(scratch.subfolder(), 'out.svg');
    const { code, stderr } = await radioscope('plot', pass, '--plot', 'nothing', '-o', out);
    expect(code).toBe(2);
    expect(stderr).toMatch(/no plot "nothing"\. There are: .*sky_frequency.*doppler.*noise/);
    expect(existsSync(out)).toBe(false);
  });
});
