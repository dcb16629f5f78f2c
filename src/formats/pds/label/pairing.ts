/** Finds the file that a label names. Only names that the folder lists or reaches are ever opened. */
import { withoutGzip } from '../../../containers/gzip/gunzip.ts';
import type { ByteSource } from '../../../core/bytes/source.ts';
import type { ReadContext } from '../../../core/format.ts';
import { groupedBy } from '../../../core/grouping.ts';
import { unwatchedJob } from '../../../core/job.ts';
import { messageOf } from '../../../core/wording.ts';
import { PRODUCT } from './findingKinds.ts';
import type { Label, LabelFile } from './model.ts';

const LABEL_ENDING = /\.(lbl|lblx|xml|fmt)(\.txt)?(\.gz)?$/i;

const stemOf = (name: string): string =>
  name.toLowerCase().replace(LABEL_ENDING.test(name) ? LABEL_ENDING : /\.[^.]*(\.gz)?$/, '');

export function declaredSize({ size, records, recordBytes }: LabelFile): number | undefined {
  return size?.value ?? (records && recordBytes && records.value * recordBytes.value);
}

interface NameIndex {
  readonly byFolded: Map<string, string[]>;
  readonly byStem: Map<string, string[]>;
}

/** The labels of a directory share one list of names. Were each to search it, a delivery would take quadratic time. */
const indexes = new WeakMap<readonly string[], NameIndex>();

function indexOf(names: readonly string[]): NameIndex {
  const index = indexes.get(names) ?? {
    byFolded: groupedBy(names, (name) => name.toLowerCase()),
    byStem: groupedBy(names, stemOf),
  };
  indexes.set(names, index);
  return index;
}

function byName(wanted: string, names: readonly string[]): string | undefined {
  const base = wanted.replace(/^.*[/\\\]]/, '');
  for (const form of new Set([wanted, base, `${base}.gz`])) {
    const alike = indexOf(names).byFolded.get(form.toLowerCase());
    if (alike) return alike.includes(form) ? form : alike[0];
  }
  return undefined;
}

/** The one file of the label's stem. Where the label gives a size, the file must have it. */
async function byStem({ source, folder }: ReadContext, file: LabelFile): Promise<string | undefined> {
  const [stem, size] = [stemOf(source.name), declaredSize(file)];
  const fitting: string[] = [];
  for (const name of indexOf(await folder.names()).byStem.get(stem) ?? []) {
    if (name === source.name || LABEL_ENDING.test(name)) continue;
    if (size === undefined || /\.gz$/i.test(name) || (await folder.open(name)).size === size) fitting.push(name);
  }
  return fitting.length === 1 ? fitting[0] : undefined;
}

/** It keeps the name that it has in the folder, by which findings lead to it. */
async function inflated(stored: ByteSource, name: string): Promise<ByteSource> {
  const { source } = await withoutGzip(stored, unwatchedJob);
  return { name, size: source.size, read: source.read.bind(source), stream: source.stream.bind(source) };
}

/** Null, with a finding that says why, where there is none. */
export async function findData(context: ReadContext, label: Label, file: LabelFile): Promise<ByteSource | null> {
  const { source, folder, findings } = context;
  const { name: wanted, at } = file;
  if (wanted === null || wanted.toLowerCase() === source.name.toLowerCase()) return source;
  const goesUp = folder.reaches?.(wanted) ?? false;
  if (goesUp) {
    const describe = (): string => `The label names ${wanted}, outside its folder but within the delivery.`;
    findings.add(PRODUCT.pointerUp, at, describe, wanted);
  } else if (/^([/\\]|[a-z]:)|(^|[/\\])\.\.([/\\]|$)/i.test(wanted)) {
    findings.add(
      PRODUCT.pointerOutside,
      at,
      () => `The label names ${wanted}, outside its folder. It is not followed.`,
      wanted,
    );
    return null;
  }
  try {
    const named = goesUp ? wanted : byName(wanted, await folder.names());
    const isOnly = label.files.filter(({ isReference }) => !isReference).length === 1;
    const own = named ?? (isOnly ? await byStem(context, file) : undefined);
    const name = (isOnly ? context.dataName : undefined) ?? own;
    if (name === undefined) {
      findings.add(PRODUCT.missingFile, at, () => `The label names ${wanted}, but no such file is beside it.`, wanted);
      return null;
    }
    if (name !== own) {
      findings.add(PRODUCT.otherName, at, () => `The label names ${wanted}, but was chosen for ${name}.`, wanted);
    } else if (named === undefined) {
      const describe = (): string =>
        `The label names ${wanted}, which is not there. It is paired with ${name}, which is named like the label itself.`;
      findings.add(PRODUCT.otherName, at, describe, wanted);
    } else if (name !== wanted) {
      findings.add(PRODUCT.nameCase, at, () => `The label names ${wanted}; the file is ${name}.`, wanted);
    }
    const stored = await folder.open(name);
    return /\.gz$/i.test(name) && !/\.gz$/i.test(wanted) ? await inflated(stored, name) : stored;
  } catch (error) {
    findings.add(PRODUCT.unreadableFile, at, () => `${wanted} cannot be read. ${messageOf(error)}`, wanted);
    return null;
  }
}
