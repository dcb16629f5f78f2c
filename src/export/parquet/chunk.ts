/**
 * One column of one row group: a page of values, after a page of the distinct ones where those are few. The library's
 * own routine serves nested data too, and takes several times as long.
 */
import { ByteWriter, type SchemaElement } from 'hyparquet-writer';
import type { writeColumn } from 'hyparquet-writer/src/column.js';
import { writePageHeader } from 'hyparquet-writer/src/datapage.js';
import { writeRleBitPackedHybrid } from 'hyparquet-writer/src/encoding.js';
import { snappyCompress } from 'hyparquet-writer/src/snappy.js';
import type { Stored } from './types.ts';

type ColumnChunk = ReturnType<typeof writeColumn>['chunk'];
type PageHeader = Parameters<typeof writePageHeader>[1];

const MAX_DICTIONARY = 4096;
const WORD = 2 ** 32;
const encoder = new TextEncoder();

/** The values that are not missing, in order, and for each row 1 where it has one. */
export interface ChunkValues {
  readonly values: readonly Stored[];
  readonly present: Int32Array;
}

function dictionaryOf(values: readonly Stored[]): { entries: Stored[]; indices: Int32Array } | null {
  const known = new Map<Stored, number>();
  const indices = new Int32Array(values.length);
  const most = Math.min(MAX_DICTIONARY, values.length / 2);
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    // A map would take it for 0.
    if (Object.is(value, -0)) return null;
    let index = i > 0 && value === values[i - 1] ? indices[i - 1] : known.get(value);
    if (index === undefined) known.set(value, (index = known.size));
    if (index >= most) return null;
    indices[i] = index;
  }
  return values.length > 0 ? { entries: [...known.keys()], indices } : null;
}

function addPlain(page: ByteWriter, values: readonly Stored[], { type }: SchemaElement): void {
  for (const value of values) {
    if (typeof value === 'string') {
      const bytes = encoder.encode(value);
      page.appendUint32(bytes.length);
      page.appendBytes(bytes);
    } else if (type === 'FIXED_LEN_BYTE_ARRAY') {
      page.ensure(16);
      page.view.setBigInt64(page.index, BigInt(value) >> 64n);
      page.view.setBigInt64(page.index + 8, BigInt.asIntN(64, BigInt(value)));
      page.index += 16;
      page.offset += 16;
    } else if (typeof value === 'bigint') {
      page.appendInt64(value);
    } else if (type === 'INT64') {
      page.appendUint32(value >>> 0);
      page.appendInt32(Math.floor(value / WORD));
    } else if (type === 'FLOAT') {
      page.appendFloat32(value);
    } else {
      page.appendFloat64(value);
    }
  }
}

/** They let a reader pass over groups that a query does not need. Text has none. */
function boundsOf(
  values: readonly Stored[],
  { type }: SchemaElement,
): Partial<Record<'min_value' | 'max_value', Stored>> {
  let [least, greatest]: Stored[] = [Infinity, -Infinity];
  if (type === 'BYTE_ARRAY' || values.length === 0 || values.includes(NaN)) return {};
  for (const value of values) {
    if (value < least) least = value;
    if (value > greatest) greatest = value;
  }
  if (type !== 'FLOAT' && type !== 'DOUBLE') return { min_value: BigInt(least), max_value: BigInt(greatest) };
  return { min_value: least === 0 ? -0 : least, max_value: greatest === 0 ? 0 : greatest };
}

/** Gives the bytes that the page would take unpacked. */
function writePage(file: ByteWriter, page: ByteWriter, header: Omit<PageHeader, `${string}_page_size`>): number {
  const [start, packed] = [file.offset, snappyCompress(page.getBytes())];
  writePageHeader(file, { ...header, uncompressed_page_size: page.offset, compressed_page_size: packed.length });
  const headerBytes = file.offset - start;
  file.appendBytes(packed);
  return headerBytes + page.offset;
}

export function writeChunk(file: ByteWriter, element: SchemaElement, { values, present }: ChunkValues): ColumnChunk {
  const start = file.offset;
  const dictionary = dictionaryOf(values);
  const encoding = dictionary ? 'RLE_DICTIONARY' : 'PLAIN';
  const page = new ByteWriter();
  page.appendUint32(0);
  const levelBytes = writeRleBitPackedHybrid(page, present, 1);
  page.view.setUint32(0, levelBytes, true);

  let unpacked = 0;
  if (dictionary) {
    const entries = new ByteWriter();
    addPlain(entries, dictionary.entries, element);
    const dictionary_page_header = { num_values: dictionary.entries.length, encoding: 'PLAIN' } as const;
    unpacked += writePage(file, entries, { type: 'DICTIONARY_PAGE', dictionary_page_header });
    const bits = Math.max(1, 32 - Math.clz32(dictionary.entries.length - 1));
    page.appendUint8(bits);
    writeRleBitPackedHybrid(page, dictionary.indices, bits);
  } else {
    addPlain(page, values, element);
  }
  const dataStart = file.offset;
  const levels = { definition_level_encoding: 'RLE', repetition_level_encoding: 'RLE' } as const;
  unpacked += writePage(file, page, {
    type: 'DATA_PAGE',
    data_page_header: { num_values: present.length, encoding, ...levels },
  });

  return {
    file_offset: BigInt(start),
    meta_data: {
      type: element.type ?? 'BYTE_ARRAY',
      encodings: dictionary ? ['PLAIN', 'RLE', encoding] : ['PLAIN', 'RLE'],
      path_in_schema: [element.name],
      codec: 'SNAPPY',
      num_values: BigInt(present.length),
      total_compressed_size: BigInt(file.offset - start),
      total_uncompressed_size: BigInt(unpacked),
      data_page_offset: BigInt(dataStart),
      dictionary_page_offset: dictionary ? BigInt(start) : undefined,
      statistics: {
        null_count: BigInt(present.length - values.length),
        ...boundsOf(dictionary?.entries ?? values, element),
      },
    },
  };
}
