/** Checksum manifests, known by their content: the forms of md5sum, of BSD's md5, and of PDS3's CHECKSUM.TAB. */
import type { ByteSource } from '../core/bytes/source.ts';
import { MAX_FOLDER_FILES } from '../core/folderLimit.ts';
import type { Listed, Listing } from './summary.ts';

const HASH = '(?<hash>[\\da-f]{32}|[\\da-f]{40}|[\\da-f]{64})';
const FORMS = [
  `^"?${HASH}"?[ \\t,]+[*"]?(?<name>[^"]+)"?$`,
  `^(?:MD5|SHA\\d+) ?\\((?<name>.+)\\) ?= ${HASH}$`,
  `^"?(?<name>[^\\s",]+) *(?:"[ \\t,]+|[\\t,] *| )"?${HASH}"?$`,
].map((form) => new RegExp(form, 'i'));
const MD5_DIGITS = 32;
const MAX_LINE = 1024;
const HEAD_BYTES = 4096;
const MAX_BYTES = 64 << 20;
/** Room for two checksums of every file that a folder may have. */
const MAX_ENTRIES = 2 * MAX_FOLDER_FILES;

function entriesOf(bytes: Uint8Array): { entries: Listed[]; others: number } {
  const decoder = new TextDecoder();
  const entries: Listed[] = [];
  let others = 0;
  for (let offset = 0, line = 1; offset < bytes.length && entries.length <= MAX_ENTRIES; line++) {
    const end = bytes.indexOf(10, offset) + 1 || bytes.length;
    const text = decoder.decode(bytes.subarray(offset, Math.min(end, offset + MAX_LINE))).trim();
    const groups = FORMS.find((form) => form.test(text))?.exec(text)?.groups;
    if (groups) {
      const md5 = groups.hash.length === MD5_DIGITS ? groups.hash.toLowerCase() : undefined;
      entries.push({ name: groups.name.trim(), md5, offset, line });
    } else if (text !== '' && !/^[#;]/.test(text)) others++;
    offset = end;
  }
  return { entries, others };
}

export async function manifestIn(source: ByteSource): Promise<Listing | undefined> {
  if (source.size > MAX_BYTES) return undefined;
  const head = entriesOf(await source.read(0, HEAD_BYTES));
  if (head.entries.length <= head.others) return undefined;
  const { entries } = entriesOf(await source.read(0, source.size));
  return entries.length > MAX_ENTRIES ? undefined : { kind: 'manifest', entries };
}
