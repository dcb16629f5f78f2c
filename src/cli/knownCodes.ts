import { CONTENT_KINDS } from '../archive/contentKinds.ts';
import { KINDS } from '../archive/findingKinds.ts';
import { SCHEMA_KINDS } from '../archive/schemas/findingKinds.ts';
import { SINCE_KINDS } from '../archive/since/findingKinds.ts';
import { COMPRESS_KINDS } from '../containers/compress/lzw.ts';
import { TAR_KINDS } from '../containers/tar/findingKinds.ts';
import { IMPOSTOR_KINDS } from '../containers/transfer/impostors.ts';
import { TRANSFER_KINDS } from '../containers/transfer/transfer.ts';
import { WRAPPING_KINDS } from '../containers/transfer/wrapping.ts';
import { ZIP_KINDS } from '../containers/zip/findingKinds.ts';
import { FORMATS } from '../formats/registry.ts';
import { LINK_KINDS } from '../node/delivery/walk.ts';
import { QUALITY_KINDS } from '../tracking/quality/findingKinds.ts';

/** Met while any file is opened, and listed by no decoder. */
const OF_OPENING = ['empty_file', 'gzip_cut', 'gzip_corrupt', 'gzip_checksum', 'gzip_trailing'];

/** The code of every finding that `check` can give. It loads all the decoders. */
export async function knownCodes(): Promise<Set<string>> {
  const decoders = await Promise.all(FORMATS.map((format) => format.load()));
  const groups = [
    KINDS,
    CONTENT_KINDS,
    SCHEMA_KINDS,
    SINCE_KINDS,
    ZIP_KINDS,
    TAR_KINDS,
    COMPRESS_KINDS,
    LINK_KINDS,
    IMPOSTOR_KINDS,
    TRANSFER_KINDS,
    WRAPPING_KINDS,
    QUALITY_KINDS,
  ];
  const kinds = [...groups.flatMap((group) => Object.values(group)), ...decoders.flatMap((one) => one.findingKinds)];
  return new Set([...OF_OPENING, ...kinds.map(({ code }) => code)]);
}
