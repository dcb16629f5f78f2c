import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { labelledOdf } from '../fixtures/labelledOdf.ts';
import { check, checkFiles, faultsOf, filesOf } from './checking.ts';

const changed = { ...labelledOdf(0), 'pass_0.odf': labelledOdf(1)['pass_1.odf'] };

/** How often the data file is streamed whole. */
async function passes(uninspected: string[]) {
  const files = filesOf(changed);
  let count = 0;
  const report = await checkFiles({
    ...files,
    uninspected: new Set(uninspected),
    async open(path) {
      const source = await files.open(path);
      const isWhole = (start: number, end: number) => path.endsWith('.odf') && end - start === source.size;
      return { ...source, stream: (start, end) => ((count += Number(isWhole(start, end))), source.stream(start, end)) };
    },
  });
  return { count, report };
}

test('a label’s MD5 costs no pass of its own, and gives the same finding as one that does', async () => {
  const [deferred, own] = [await passes([]), await passes(['pass_0.odf'])];
  expect(faultsOf(deferred.report)).toEqual(['pass_0.odf md5_mismatch']);
  expect(deferred.report).toEqual(own.report);
  expect(deferred.count).toBe(own.count - 1);
});

test('the MD5 of a gzipped file is that of its contents', async () => {
  const sound = labelledOdf(0);
  const report = await check({ 'pass_0.lbl': sound['pass_0.lbl'], 'pass_0.odf.gz': gzipSync(sound['pass_0.odf']) });
  expect([report.passed, report.files[1].label]).toEqual([true, 'pass_0.lbl']);
});
