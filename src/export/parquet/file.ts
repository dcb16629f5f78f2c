/** Writes a Parquet file, a row group at a time. */
import { ByteWriter } from 'hyparquet-writer';
import { writeMetadata } from 'hyparquet-writer/src/metadata.js';
import { Chunk } from './chunk.ts';
import { type Described, metadataOf } from './metadata.ts';

/** "PAR1". */
const MARK = 0x31524150;

export class ParquetFile {
  /** They take the values of the next row group. */
  readonly chunks: readonly Chunk[];
  private readonly writer = new ByteWriter();
  private readonly groups: Parameters<typeof writeMetadata>[1]['row_groups'] = [];
  private readonly table: string;
  private readonly columns: readonly Described[];

  constructor(table: string, columns: readonly Described[], groupRows: number) {
    this.table = table;
    this.columns = columns;
    this.chunks = columns.map(({ element }) => new Chunk(element, groupRows));
    this.writer.appendUint32(MARK);
  }

  group(): Uint8Array {
    const start = this.writer.offset;
    const columns = this.chunks.map((chunk) => chunk.flush(this.writer));
    this.groups.push({
      columns,
      num_rows: columns[0].meta_data?.num_values ?? 0n,
      total_byte_size: columns.reduce((sum, { meta_data }) => sum + (meta_data?.total_uncompressed_size ?? 0n), 0n),
      total_compressed_size: BigInt(this.writer.offset - start),
    });
    return this.take();
  }

  footer(): Uint8Array {
    const { writer, columns, groups } = this;
    writeMetadata(writer, {
      version: 2,
      created_by: 'radioscope',
      schema: [{ name: 'root', num_children: columns.length }, ...columns.map(({ element }) => element)],
      num_rows: groups.reduce((sum, { num_rows }) => sum + num_rows, 0n),
      row_groups: groups,
      key_value_metadata: metadataOf(this.table, columns),
      metadata_length: 0,
    });
    writer.appendUint32(MARK);
    return this.take();
  }

  private take(): Uint8Array {
    const bytes = this.writer.getBytes().slice();
    this.writer.index = 0;
    return bytes;
  }
}
