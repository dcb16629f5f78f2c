/**
 * One column of one row group: a page of values, after a page of the distinct ones where those are few. The library's
 * own routine serves nested data too, and takes several times as long.
 */
import { ByteWriter, type SchemaElement } from 'hyparquet-writer';
import type { writeColumn } from 'hyparquet-writer/src/column.js';
import { writePageHeader } from 'hyparquet-writer/src/datapage.js';
import { writeRleBitPackedHybrid } from 'hyparquet-writer/src/encoding.js';
import { snappyCompress } from 'hyparquet-writer/src/snappy.js';
import { snappyCompressor } from 'hysnappy';
import type { Stored } from './types.ts';

type ColumnChunk = ReturnType<typeof writeColumn>['chunk'];
type PageHeader = Parameters<typeof writePageHeader>[1];

const MAX_DICTIONARY = 1024;
const WORD = 2 ** 32;
/** Three times as fast in WebAssembly, which a browser may lack. */
const compress = 'WebAssembly' in globalThis ? snappyCompressor() : snappyCompress;
const encoder = new TextEncoder();

function addPlain(page: ByteWriter, value: Stored, { type }: SchemaElement): void {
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

function emptied(page: ByteWriter): ByteWriter {
  page.index = page.offset = 0;
  return page;
}

/** Gives the bytes that the page would take unpacked. */
function writePage(file: ByteWriter, page: ByteWriter, header: Omit<PageHeader, `${string}_page_size`>): number {
  const [start, packed] = [file.offset, compress(page.getBytes())];
  writePageHeader(file, { ...header, uncompressed_page_size: page.offset, compressed_page_size: packed.length });
  const headerBytes = file.offset - start;
  file.appendBytes(packed);
  return headerBytes + page.offset;
}

/** Of values that come in runs, with the fewest bits that hold them. */
function addRuns(page: ByteWriter, values: Int32Array, bits: number, areEqual: boolean): void {
  if (!areEqual) return void writeRleBitPackedHybrid(page, values, bits);
  page.appendVarInt(2 * values.length);
  page.appendUint8(values[0]);
}

// One chunk is written at a time.
const page = new ByteWriter();

export class Chunk {
  private readonly element: SchemaElement;
  /** For each row, 1 where it has a value. */
  private readonly present: Int32Array;
  private rows = 0;
  private count = 0;
  /** The values, or while there is a dictionary, its entries. */
  private readonly plain = new ByteWriter();
  private dictionary: Map<Stored, number> | null = new Map();
  private readonly indices: Int32Array;
  private least: number | bigint = Infinity;
  private greatest: number | bigint = -Infinity;
  private hasNaN = false;

  constructor(element: SchemaElement, capacity: number) {
    this.element = element;
    this.present = new Int32Array(capacity);
    this.indices = new Int32Array(capacity);
  }

  /** Null is missing data. */
  add(value: Stored | null, times: number): void {
    if (value !== null) {
      const index = this.indexOf(value);
      if (index === undefined) for (let n = 0; n < times; n++) this.addValue(value);
      else if (times === 1) this.indices[this.count] = index;
      else this.indices.fill(index, this.count, this.count + times);
      if (times === 1) this.present[this.rows] = 1;
      else this.present.fill(1, this.rows, this.rows + times);
      this.count += times;
    }
    this.rows += times;
  }

  /** Writes what has been added, and starts anew. */
  flush(file: ByteWriter): ColumnChunk {
    const { element, rows, count, plain } = this;
    const [start, entries] = [file.offset, this.dictionary?.size ?? 0];
    const encoding = entries > 0 ? 'RLE_DICTIONARY' : 'PLAIN';
    emptied(page).appendUint32(0);
    addRuns(page, this.present.subarray(0, rows), 1, count === 0 || count === rows);
    page.view.setUint32(0, page.offset - 4, true);

    let unpacked = 0;
    if (entries > 0) {
      const dictionary_page_header = { num_values: entries, encoding: 'PLAIN' } as const;
      unpacked += writePage(file, plain, { type: 'DICTIONARY_PAGE', dictionary_page_header });
      const bits = Math.max(1, 32 - Math.clz32(entries - 1));
      page.appendUint8(bits);
      addRuns(page, this.indices.subarray(0, count), bits, entries === 1);
    } else {
      page.appendBytes(plain.getBytes());
    }
    const dataStart = file.offset;
    const levels = { definition_level_encoding: 'RLE', repetition_level_encoding: 'RLE' } as const;
    unpacked += writePage(file, page, {
      type: 'DATA_PAGE',
      data_page_header: { num_values: rows, encoding, ...levels },
    });

    const statistics = { null_count: BigInt(rows - count), ...this.bounds() };
    this.reset();
    return {
      file_offset: BigInt(start),
      meta_data: {
        type: element.type ?? 'BYTE_ARRAY',
        encodings: entries > 0 ? ['PLAIN', 'RLE', encoding] : ['PLAIN', 'RLE'],
        path_in_schema: [element.name],
        codec: 'SNAPPY',
        num_values: BigInt(rows),
        total_compressed_size: BigInt(file.offset - start),
        total_uncompressed_size: BigInt(unpacked),
        data_page_offset: BigInt(dataStart),
        dictionary_page_offset: entries > 0 ? BigInt(start) : undefined,
        statistics,
      },
    };
  }

  /** Undefined once the values are too varied for a dictionary. */
  private indexOf(value: Stored): number | undefined {
    const { dictionary } = this;
    if (!dictionary) return undefined;
    // A map would take −0 for 0.
    const isKey = !Object.is(value, -0);
    const known = isKey ? dictionary.get(value) : undefined;
    if (known !== undefined) return known;
    if (isKey && dictionary.size < MAX_DICTIONARY) {
      this.addValue(value);
      return dictionary.set(value, dictionary.size).size - 1;
    }
    const entries = [...dictionary.keys()];
    emptied(this.plain);
    for (const index of this.indices.subarray(0, this.count)) this.addValue(entries[index]);
    this.dictionary = null;
    return undefined;
  }

  private addValue(value: Stored): void {
    addPlain(this.plain, value, this.element);
    if (typeof value === 'string') return;
    if (value < this.least) this.least = value;
    if (value > this.greatest) this.greatest = value;
    if (Number.isNaN(value)) this.hasNaN = true;
  }

  /** They let a reader pass over groups that a query does not need. Text has none. */
  private bounds(): Partial<Record<'min_value' | 'max_value', Stored>> {
    const [{ least, greatest }, { type }] = [this, this.element];
    if (least > greatest || this.hasNaN) return {};
    if (type !== 'FLOAT' && type !== 'DOUBLE') return { min_value: BigInt(least), max_value: BigInt(greatest) };
    return { min_value: least === 0 ? -0 : least, max_value: greatest === 0 ? 0 : greatest };
  }

  private reset(): void {
    this.present.fill(0);
    emptied(this.plain);
    this.dictionary = new Map();
    [this.rows, this.count, this.least, this.greatest, this.hasNaN] = [0, 0, Infinity, -Infinity, false];
  }
}
