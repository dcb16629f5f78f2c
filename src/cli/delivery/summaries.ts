import { directoryOf } from '../../core/paths.ts';
import { groupedBy } from '../../core/grouping.ts';
import { stemOf } from '../../archive/paths.ts';
import { type FileSummary, isLabel } from '../../archive/summary.ts';
import { labelOf } from '../../formats/shared/label/reading.ts';
import { index, type InputOptions, openOptions, withOpenFile } from '../inputFile.ts';
import { withProgress } from '../progress.ts';
import type { Delivery } from './gather.ts';
import { inspectAll } from './inspectAll.ts';
import type { PlacedFile } from './places.ts';

export const NOTHING_KNOWN = { spacecraft: [], stations: [], bands: [], lanes: [] };

/** Without the checksum and thumbnail, which cost more than the check itself. Null for a label. */
export function quickSummary(
  { path, size }: PlacedFile,
  typed: string,
  options: InputOptions,
): Promise<FileSummary | null> {
  return withOpenFile(typed, options, async (file) => {
    if (labelOf(file.reading)) return null;
    await index(file);
    return { path, size, format: file.format.id, findings: file.findings.list(), ...NOTHING_KNOWN };
  });
}

/** The data of the labels that were named: by pointer, or else by name. */
function dataBeside({ neighbours, named }: Delivery, summaries: readonly FileSummary[]): PlacedFile[] {
  const byPath = groupedBy(neighbours, ({ path }) => path.toLowerCase());
  const byStem = groupedBy(neighbours, ({ path }) => stemOf(path));
  const present = new Set(summaries.map(({ path }) => path.toLowerCase()));
  const labels = summaries.filter(isLabel).filter(({ path }) => named.has(path));
  const data = labels.flatMap(({ path, declared }) =>
    declared.pointers.flatMap(({ name }) => {
      const wanted = (directoryOf(path) + name).toLowerCase();
      return present.has(wanted) ? [] : (byPath.get(wanted) ?? byStem.get(stemOf(path)) ?? []);
    }),
  );
  return [...new Set(data)];
}

export async function summariesOf(delivery: Delivery, options: InputOptions): Promise<FileSummary[]> {
  const placed = [...delivery.files, ...delivery.neighbours];
  const inspect = (wanted: readonly PlacedFile[], as?: string): Promise<FileSummary[]> =>
    withProgress('Checking', (job) => inspectAll(placed, wanted, openOptions({ ...options, as }), job));
  const summaries = await inspect(delivery.files, options.as);
  return [...summaries, ...(await inspect(dataBeside(delivery, summaries))).filter((file) => !isLabel(file))];
}
