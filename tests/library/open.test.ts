// The values of real files are those that the PDS radio science guides print.
import { existsSync, readdirSync, utimesSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import * as browser from '../../src/browser.ts';
import { Decimal, Instant, open, UserError } from '../../src/index.ts';
import { caseBytes, casePath, sampleBytes, samplePath } from '../fixtures/corpus.ts';
import { scratchFolder } from '../fixtures/scratch.ts';
import { all } from './rows.ts';

const scratch = scratchFolder();
const ODF = 'odf-messenger-2007-155.dat';
const bytes = sampleBytes(ODF);

describe('open', () => {
  it.each([
    ['a path', () => open(samplePath(ODF))],
    ['a gzipped file', () => open(scratch.file('a.odf.gz', gzipSync(bytes)))],
    ['bytes within a larger buffer', () => open(new Uint8Array([7, ...bytes, 7]).subarray(1, -1))],
    ['an ArrayBuffer', () => open(bytes.buffer)],
    ['a Blob, in the browser entry', () => browser.open(new Blob([bytes]))],
    ['a gzipped File, in the browser entry', () => browser.open(new File([gzipSync(bytes)], 'a.odf.gz'))],
  ])('takes %s', async (_, opening) => {
    const file = await opening();
    const rows = await all(file.rows());
    expect([file.format, rows.length, file.summary.spacecraft[0].id]).toEqual(['odf', 11, 236]);
    expect([rows[0].observable, rows[10].observable].map(String)).toEqual(['-382738.663803100', '-382123.362613677']);
  });

  const [label, table] = ['A.LBL', 'A.TAB'].map((path) => ({
    path,
    data: caseBytes(`data-named-label-beside/${path}`),
  }));
  it.each([
    ['data by its path', () => open(casePath('data-named-label-beside/A.TAB'))],
    ['a label by its path', () => open(casePath('data-named-label-beside/A.LBL'))],
    ['held data', () => browser.open(table, { beside: label })],
    ['a held label', () => browser.open(label, { beside: [table] })],
  ])('finds the companion of %s', async (_, opening) => {
    const [row] = await all((await opening()).rows({ from: 5, numbers: 'float' }));
    expect(row).toMatchObject({ n: 5, t: 17.345, p: 985.25 });
  });

  it('gives what a cut file holds, and a finding', async () => {
    const file = await open(bytes.subarray(0, 180 + 2 * 36 + 10));
    expect(await all(file.rows())).toHaveLength(2);
    expect(file.findings).toContainEqual(expect.objectContaining({ severity: 'error', offset: 252 }));
  });

  it('passes on parameters', async () => {
    const file = await open(samplePath('rsc-11-6-voyager1-1980-318.dat'), { parameters: { year: 1980 } });
    expect(String(file.summary.start)).toMatch(/^1980-11-13T04:4/);
  });

  it.skipIf(!existsSync('/proc/self/fd'))('holds no handle', async () => {
    const handles = () => readdirSync('/proc/self/fd').length;
    await open(casePath('data-named-label-beside/A.TAB'));
    const before = handles();
    const files = [];
    for (let n = 0; n < 20; n++) files.push(await open(casePath('data-named-label-beside/A.TAB')));
    expect(await all(files[0].rows())).toHaveLength(6);
    expect(handles() - before).toBeLessThan(5);
  });

  it('refuses to read a file that was replaced by one of the same size', async () => {
    const path = scratch.file('replaced.odf', bytes);
    utimesSync(path, 1e9, 1e9);
    const file = await open(path);
    scratch.file('replaced.odf', bytes.toReversed());
    await expect(all(file.rows())).rejects.toThrow(/replaced\.odf: it has changed/);
  });

  it('says what is wrong with what it is given', async () => {
    await expect(open('no such file')).rejects.toThrow(UserError);
    await expect(open(scratch.path)).rejects.toThrow(/it is a folder/);
    await expect(open(42 as never)).rejects.toThrow(/Give a file as a path/);
    await expect(open(samplePath(ODF), { beside: bytes })).rejects.toThrow(/does not apply to a path/);
    await expect(browser.open('a.odf' as never)).rejects.toThrow(/"a.odf" is a path, which a browser cannot open/);
  });
});

describe('rows', async () => {
  const file = await open(bytes);

  it('are exact, also in JSON', async () => {
    const [row] = await all(file.rows({ columns: ['observable', 'time'] }));
    expect([row.observable, row.time]).toEqual([expect.any(Decimal), expect.any(Instant)]);
    expect(JSON.stringify(row)).toBe('{"observable":"-382738.663803100","time":"2007-06-04T10:00:40.000Z"}');
  });

  it('give doubles on request', async () => {
    const rows = await all(file.rows({ columns: ['observable', 'offset'], from: 1, to: 3, numbers: 'float' }));
    expect(rows).toEqual([
      { observable: -382671.495413779, offset: 216 },
      { observable: -382606.129435538, offset: 252 },
    ]);
    expect([...(await file.column('offset', { from: 9, to: 99 }))]).toEqual([504, 540]);
  });

  it('come from the table that is named', async () => {
    const headers = await all(file.rows({ table: 'group_headers', columns: ['offset'] }));
    expect(headers).toEqual([{ offset: 0 }, { offset: 72 }, { offset: 144 }]);
  });

  it('name a wrong table, column, range or choice', async () => {
    expect(() => file.rows({ table: 'none' })).toThrow(/has no table "none". It has: /);
    await expect(all(file.rows({ columns: ['none'] }))).rejects.toThrow(/no column "none"/);
    await expect(file.column('none')).rejects.toThrow(/no column "none"/);
    await expect(all(file.rows({ from: -1 }))).rejects.toThrow(/from is -1/);
    await expect(all(file.rows({ numbers: 'double' as never }))).rejects.toThrow(/It may be: exact, float/);
  });

  it('stop at an abort, with its reason', async () => {
    const [stopper, seen] = [new AbortController(), []];
    const reading = async () => {
      for await (const row of file.rows({ signal: stopper.signal })) if (seen.push(row) === 2) stopper.abort('enough');
    };
    await expect(reading()).rejects.toBe('enough');
    expect(seen).toHaveLength(2);
  });
});
