import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { sampleBytes } from '../fixtures/corpus.ts';
import { soundDelivery } from '../fixtures/samples/delivery.ts';
import { check, faultsOf } from './checking.ts';

const zip = sampleBytes('delivery-synthetic.zip');

test('before its faults are planted, the sample delivery has no finding', async () => {
  expect((await check(soundDelivery())).causes).toEqual([]);
}, 30_000);

test('the bundled zip is small, and gives one finding for each planted fault', async () => {
  const report = await check(unzipSync(zip));
  expect(faultsOf(report)).toEqual([
    'data/odf/pass2.odf manifest_checksum',
    'data/odf/pass4.lbl label_time_mismatch',
    'data/odf/pass5.lbl missing_file',
    'data/odf/pass6_old.bak no_label',
    'data/tables/clock.tab truncated',
    'data/tables/power.lbl row_length',
  ]);
  expect(report.counts).toEqual({ error: 4, warning: 2, note: 0 });
  expect(zip.length).toBeLessThan(400_000);
}, 30_000);
