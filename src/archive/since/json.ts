/** The comparison in the JSON report, and that report read back as a release. */
import type { ByteSource } from '../../core/bytes/source.ts';
import { UserError } from '../../core/job.ts';
import { messageOf } from '../../core/wording.ts';
import type { ChangeKind, Comparison, Release, ReleasedFile } from './model.ts';

/** A report without this key has no MD5s and LIDVIDs. It is raised when a key changes its meaning. */
export const REPORT_VERSION = 2;
/** Below the longest string that JavaScript engines hold. */
const MAX_REPORT_BYTES = 500e6;

type FileData = Omit<ReleasedFile, 'size'> & { readonly bytes?: number };
type ChangeData = FileData & { readonly before?: FileData };

export type ComparisonData = Omit<Comparison, 'groups'> & Readonly<Record<ChangeKind, readonly ChangeData[]>>;

function fileData({ path, size, md5, lidvid, label }: ReleasedFile): FileData {
  return { path, bytes: size, md5, lidvid, label };
}

export function comparisonData({ name, summary, caveats, unchanged, groups }: Comparison): ComparisonData {
  const listOf = (wanted: ChangeKind): ChangeData[] =>
    (groups.find(({ kind }) => kind === wanted)?.changes ?? []).map(({ path, now, before }) =>
      now ? { ...fileData(now), before: before && fileData(before) } : fileData(before ?? { path }),
    );
  return {
    ...{ name, summary, caveats, unchanged, new: listOf('new'), gone: listOf('gone'), changed: listOf('changed') },
    ...{ uncompared: listOf('uncompared'), kept: listOf('kept') },
  };
}

function fieldsOf(value: unknown): Partial<Record<string, unknown>> {
  return typeof value === 'object' && value !== null ? value : {};
}

function filesIn(list: unknown, key: string, refuse: (cause: string) => never): ReleasedFile[] {
  if (!Array.isArray(list)) return refuse(`it has no list "${key}"`);
  return list.flatMap((entry: unknown, n) => {
    const fields = fieldsOf(entry);
    const wrong = (field: string, wanted: string): never => refuse(`${key}[${n}].${field} is not ${wanted}`);
    const text = (field: string): string | undefined => {
      const value = fields[field];
      return value === undefined || typeof value === 'string' ? value : wrong(field, 'text');
    };
    const [path, md5] = [text('path') ?? wrong('path', 'there'), text('md5')?.toLowerCase()];
    if (md5 !== undefined && !/^[0-9a-f]{32}$/.test(md5)) wrong('md5', '32 hexadecimal digits');
    const { bytes, format } = fields;
    const size = bytes === undefined || typeof bytes === 'number' ? bytes : wrong('bytes', 'a number');
    // A path that was named and could not be read was never part of the release.
    return format === null ? [] : [{ path, size, md5, lidvid: text('lidvid'), label: text('label') }];
  });
}

/** Files that the report's own delivery kept from a release before it count too, so reports chain. */
export async function releaseInReport(name: string, source: ByteSource): Promise<Release> {
  const refuse = (cause: string): never => {
    throw new UserError(`${name} is not a zip, a tar or a JSON report of Radioscope’s check: ${cause}.`);
  };
  const start = await source.read(0, Math.min(source.size, 1024));
  // Windows PowerShell redirects output as UTF-16.
  const decoder = new TextDecoder(start[0] === 0xff && start[1] === 0xfe ? 'utf-16le' : 'utf-8');
  if (!decoder.decode(start).trimStart().startsWith('{')) refuse('it does not start with "{"');
  if (source.size > MAX_REPORT_BYTES) refuse('it is larger than 500 MB');
  const text = decoder.decode(await source.read(0, source.size));
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch (error) {
    refuse(messageOf(error));
  }
  const { files, findings, since, passed, report_version: version } = fieldsOf(parsed);
  if (version !== undefined && version !== REPORT_VERSION) {
    throw new UserError(
      `${name} has the report_version ${JSON.stringify(version)}, and this Radioscope reads ${REPORT_VERSION}. Give the release itself.`,
    );
  }
  const own = filesIn(files, 'files', refuse);
  if (!Array.isArray(findings)) refuse('it has no list "findings"');
  const kept = since === undefined ? [] : filesIn(fieldsOf(since).kept, 'since.kept', refuse);
  const caveats = [
    version === undefined &&
      `${name} holds no MD5s and no LIDVIDs: an older Radioscope wrote it, or it is of data files alone. Through it, a change that keeps a file’s size is not seen, versions are not compared, and no member of a collection or bundle counts as present: one that is not sent again shows as gone. Give the release itself, or a new report of it.`,
    passed === false && `The delivery that ${name} reports on did not pass.`,
  ].filter((caveat) => caveat !== false);
  return { name, files: [...own, ...kept], caveats };
}
