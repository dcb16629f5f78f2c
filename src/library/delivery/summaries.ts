import { stemOf } from '../../archive/paths.ts';
import { holdsOrbits, withResiduals } from '../../archive/residuals.ts';
import { type FileSummary, isLabel } from '../../archive/summary.ts';
import { groupedBy } from '../../core/grouping.ts';
import { directoryOf } from '../../core/paths.ts';
import type { OpenOptions } from '../../formats/open.ts';
import type { Gathering, Host, PlacedFile } from '../host.ts';
import { filesAt } from '../places.ts';
import { memberSummaries } from './members.ts';

/** The data of the labels that were named, and of their members: by pointer, or else by name. */
function dataBeside(
  { neighbours, named }: Gathering,
  summaries: readonly FileSummary[],
  members: readonly FileSummary[],
): PlacedFile[] {
  const byPath = groupedBy(neighbours, ({ path }) => path.toLowerCase());
  const byStem = groupedBy(neighbours, ({ path }) => stemOf(path));
  const present = new Set(summaries.map(({ path }) => path.toLowerCase()));
  const labels = [...summaries.filter(({ path }) => named.has(path)), ...members].filter(isLabel);
  const data = labels.flatMap(({ path, declared }) =>
    declared.pointers.flatMap(({ name, path: found }) => {
      const wanted = (found ?? directoryOf(path) + name).toLowerCase();
      return present.has(wanted) ? [] : (byPath.get(wanted) ?? byStem.get(stemOf(path)) ?? []);
    }),
  );
  return [...new Set(data)];
}

export async function summariesOf(host: Host, delivery: Gathering, options: OpenOptions): Promise<FileSummary[]> {
  const placed = [...delivery.files, ...delivery.neighbours];
  const inspect = (wanted: readonly PlacedFile[], as?: string): Promise<FileSummary[]> =>
    host.run('Checking', (job) => host.inspectAll(placed, wanted, { ...options, as }, job));
  const summaries = await inspect(delivery.files, options.as);
  const members = delivery.hasMembers ? await memberSummaries(host, summaries, delivery.neighbours, inspect) : [];
  const data = await inspect(dataBeside(delivery, summaries, members));
  const known = new Set(members.map(({ path }) => path));
  // A file with a PDS3 label in front may be the data of a member.
  const isData = (file: FileSummary): boolean => !known.has(file.path) && (!isLabel(file) || file.declared.isAttached);
  const all = [...summaries, ...members, ...data.filter(isData)];
  if (!holdsOrbits(all)) return all;
  return host.run('Residuals', (job) => withResiduals(filesAt(host, placed), all, options, job));
}
