// The spacecraft of fixtures/receding.ts has a light time in closed form, which owes nothing to the product.
import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import * as browser from '../../src/browser.ts';
import { ephemeris, observations, passes, residuals, type Term } from '../../src/index.ts';
import { samplePath } from '../fixtures/corpus.ts';
import { DISTANCE, EPOCH, metaKernel, NOT_IN_CLOSED_FORM, recedingKernel, recedingOdf } from '../fixtures/receding.ts';
import { scratchFolder } from '../fixtures/scratch.ts';
import { all } from './rows.ts';

const scratch = scratchFolder();
const [odf, spk] = [recedingOdf(), recedingKernel()];
const [pass, orbit] = [scratch.file('pass.odf', odf), scratch.file('orbit.bsp', spk)];
const without = NOT_IN_CLOSED_FORM as Term[];

describe('observations and passes', () => {
  it('give the sky frequency of a real record, and say that the file is cut', async () => {
    const table = await observations(samplePath('odf-messenger-2007-155.dat'));
    const [row] = await all(table.rows({ numbers: 'float' }));
    expect(row).toMatchObject({ spacecraft: 236, receiver: 63, ways: 1, transmitter: null, offset: 180 });
    // The guide's reference frequency, at X band, less its observable.
    expect(row.sky_frequency).toBeCloseTo((2299812417 * 880) / 240 + 382738.6638031, 5);
    expect(table.notes.join()).toMatch(/odf-messenger-2007-155\.dat: (error|warning) /);
  });

  it('join counts, and give ranges', async () => {
    expect([...(await (await observations(pass, { countTime: 120 })).column('count_time'))]).toEqual(
      Array(5).fill(120),
    );
    expect((await browser.observations(odf, { kind: 'range' })).rowCount).toBe(3);
  });

  it('lose neither of two held files of one name', async () => {
    const files = [odf, recedingOdf({ receiver: 14 })].map((data) => ({ path: 'pass.odf', data }));
    const list = await browser.passes(files);
    expect(list.passes.map(({ receiver }) => receiver).sort()).toEqual([14, 63]);
    expect(list.passes[0]).toMatchObject({ ways: 2, count_time: 60, points: 10, ranges: 3, files: ['pass.odf'] });
  });

  it('note a named file of no use, as it is met', async () => {
    const heard: string[] = [];
    const { notes } = await passes([pass, new File([spk], 'held.bsp')], { onNote: (note) => heard.push(note) });
    expect(notes).toContainEqual(expect.stringMatching(/^held\.bsp is read as .* holds no tracking data/));
    expect(heard).toEqual(notes);
  });
});

describe('residuals', () => {
  it.each([
    ['paths', () => residuals([orbit, pass], { without })],
    ['a folder', () => residuals(scratch.path, { without })],
    ['a meta-kernel', () => residuals([pass, scratch.file('set.tm', metaKernel('orbit.bsp'))], { without })],
    ['a path and bytes', () => residuals([pass, spk], { without })],
    ['a zip', () => browser.residuals(new Blob([zipSync({ 'a/pass.odf': odf, 'b/orbit.bsp': spk })]), { without })],
  ])('vanish for %s', async (_, computing) => {
    expect([...(await (await computing()).column('residual'))]).toEqual(Array(10).fill(expect.closeTo(0, 5)));
  });

  it('follow the later kernel, be it on disk or held', async () => {
    const metres = async (...kernels: (string | Uint8Array)[]) =>
      (await (await residuals([pass, ...kernels], { kind: 'range', without })).column('residual'))[0];
    expect(await metres(orbit, recedingKernel(1))).toBeCloseTo(-1000, 0);
    expect(await metres(recedingKernel(1), orbit)).toBeCloseTo(0, 0);
  });

  it('do not reach the disk through a held meta-kernel, and say why cells are empty', async () => {
    const table = await residuals([odf, new File([metaKernel(orbit)], 'set.tm')]);
    expect((await all(table.rows())).map(({ residual }) => residual)).toEqual(Array(10).fill(null));
    expect(table.notes.join(' ')).toMatch(/cannot be found.*No residual for 10 observations/);
  });

  it('take the place of a station', async () => {
    const table = await residuals([pass, orbit], { kind: 'range', places: { 63: [-90, 0, 0] } });
    expect([...(await table.column('elevation'))].map(Math.round)).toEqual([-90, -90, -90]);
  });
});

describe('ephemeris', () => {
  it('gives states, and names a time that is not covered', async () => {
    const table = await browser.ephemeris(spk, { body: -236, centre: 'Earth', tdb: [EPOCH + 0.5, '-1'] });
    const [state, none] = await all(table.rows({ columns: ['z', 'vz'] }));
    expect(state).toEqual({ z: expect.closeTo(DISTANCE + 3, 6), vz: expect.closeTo(6, 9) });
    expect(none).toEqual({ z: null, vz: null });
    expect(table.notes).toContainEqual(expect.stringMatching(/^No state at -1 s/));
  });
});

it('wrong options are named as the library spells them', async () => {
  await expect(observations(pass, { kind: 'range', countTime: 9 })).rejects.toThrow('countTime does not apply to kind');
  await expect(observations(pass, { kind: 'doppler' as never })).rejects.toThrow('kind is "doppler"');
  await expect(passes(pass, { countTime: -1 })).rejects.toThrow('countTime must be');
  await expect(residuals(pass, { without: ['wind' as never] })).rejects.toThrow('no term "wind"');
  await expect(residuals(orbit)).rejects.toThrow('None of the files holds tracking data.');
  await expect(ephemeris(orbit, { body: 'Vulcan', centre: 0, tdb: 0 })).rejects.toThrow('body is "Vulcan"');
  await expect(ephemeris(orbit, { body: 399, centre: 0, tdb: NaN })).rejects.toThrow('tdb has "NaN"');
});
