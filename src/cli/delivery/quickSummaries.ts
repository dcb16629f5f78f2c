import { blankSummary, type FileSummary } from '../../archive/summary.ts';
import { WRAPPING_KINDS } from '../../containers/transfer/wrapping.ts';
import { labelOf } from '../../formats/pds/label/reading.ts';
import type { Gathering } from '../../library/host.ts';
import { judgeFile } from '../../tracking/quality/findings.ts';
import { index, withOpenFile } from '../inputFile.ts';
import type { InputOptions } from '../inputOptions.ts';
import { withProgress } from '../progress.ts';

/**
 * Of a lone data file, without the checksum and thumbnail, which cost more than the check itself. Null for anything
 * more, or anything that has a label.
 */
export async function quickSummaries(delivery: Gathering, options: InputOptions): Promise<FileSummary[] | null> {
  const { files, named, hasTree } = delivery;
  if (hasTree || files.length !== 1) return null;
  const [[{ path, size }], [typed]] = [files, named.values()];
  return withOpenFile(typed, options, async (file) => {
    const isAttached = !options.as && file.findings.list().some(({ code }) => code === WRAPPING_KINDS.label.code);
    if (isAttached || labelOf(file.reading)) return null;
    await index(file);
    await withProgress('Judging', (job) => judgeFile(file, job));
    return [{ ...blankSummary(path, size), format: file.format.id, findings: file.findings.list() }];
  });
}
