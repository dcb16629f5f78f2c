import { createHash } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { attachedOdf, LABEL_BYTES } from './attachedOdf.ts';
import { check, faultsOf } from './checking.ts';

describe('records with a label attached', () => {
  it('pass as their format, with their plot and coverage', async () => {
    const report = await check({ 'a.dat': attachedOdf() });
    expect(faultsOf(report)).toEqual([]);
    expect(report.files[0]).toMatchObject({ format: 'odf', label: 'a.dat', thumbnail: expect.anything() });
    expect(report.lanes).not.toEqual([]);
  });

  it('are checked, at their offsets in the file', async () => {
    const bytes = attachedOdf();
    const offset = LABEL_BYTES + 50 * 36;
    bytes.fill(0xff, offset, offset + 36);
    const [finding] = (await check({ 'a.dat': bytes })).files[0].findings;
    expect([finding.severity, finding.offset, finding.line]).toEqual(['error', offset, undefined]);
  });

  it('are held against the label', async () => {
    const { files } = await check({ 'a.dat': attachedOdf('START_TIME = 1999-01-01T00:00:00') });
    expect(files[0].findings).toMatchObject([{ code: 'label_time_mismatch', line: 7 }]);
  });

  it('give one finding when cut, though label, decoder and manifest all see it', async () => {
    const whole = attachedOdf();
    const manifest = `${createHash('md5').update(whole).digest('hex')}  a.dat\n`;
    const report = await check({ 'a.dat': whole.subarray(0, LABEL_BYTES + 1000), 'md5.txt': manifest });
    expect(faultsOf(report)).toHaveLength(1);
    expect(report.passed).toBe(false);
  });
});
