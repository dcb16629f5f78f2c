/** A bundle or a collection that is named brings in its members, from its folder and all below. */
import { lidOf, parentOf, partsOf } from '../../archive/lidvids.ts';
import type { DeliveryFiles } from '../../archive/model.ts';
import type { FileSummary } from '../../archive/summary.ts';
import { groupedBy } from '../../core/grouping.ts';
import type { PlacedFile, Platform } from '../host.ts';
import { filesAt } from '../places.ts';

const HEAD_BYTES = 64 << 10;
const LABEL_NAME = /\.(xml|lblx)(\.txt)?$/i;

type Opening = ReturnType<DeliveryFiles['open']>;

/** Without comments. Empty where it cannot be read: a member that is so lost is reported as missing. */
async function headOf(opening: Opening): Promise<string> {
  try {
    const source = await opening;
    const bytes = await source.read(0, Math.min(source.size, HEAD_BYTES)).finally(() => source.close?.());
    return new TextDecoder().decode(bytes).replace(/<!--[^]*?(-->|$)/g, '');
  } catch {
    return '';
  }
}

export async function hasMembers(opening: Opening): Promise<boolean> {
  return /^\s*(<\?[^>]*>\s*)*<(\w+:)?Product_(Bundle|Collection)[\s>]/.test(await headOf(opening));
}

async function labelsByLid(platform: Platform, files: readonly PlacedFile[]): Promise<Map<string, PlacedFile[]>> {
  const [lids, reachable] = [new Map<PlacedFile, string>(), filesAt(platform, files)];
  for (const file of files) {
    if (!LABEL_NAME.test(file.path)) continue;
    const lid = /<(?:\w+:)?logical_identifier>\s*([^<\s]+)/.exec(await headOf(reachable.open(file.path)))?.[1];
    if (lid) lids.set(file, lid.toLowerCase());
  }
  return groupedBy([...lids.keys()], (file) => lids.get(file) ?? '');
}

/** The labels that `named` list, those that they should list by their LIDs, and so on down. */
export async function memberSummaries(
  platform: Platform,
  named: readonly FileSummary[],
  candidates: readonly PlacedFile[],
  inspect: (wanted: readonly PlacedFile[]) => Promise<FileSummary[]>,
): Promise<FileSummary[]> {
  const waiting = await labelsByLid(platform, candidates);
  let members: FileSummary[] = [];
  for (let level = named; level.length > 0; members = [...members, ...level]) {
    const parents = new Set(level.map(lidOf));
    const listed = new Set(level.flatMap(({ listing }) => listing?.entries.map(({ name }) => partsOf(name).lid) ?? []));
    const wanted = [...waiting].filter(([lid]) => listed.has(lid) || parents.has(parentOf(lid)));
    for (const [lid] of wanted) waiting.delete(lid);
    level = await inspect(wanted.flatMap(([, files]) => files));
  }
  return members;
}
