/** What a Parquet file says of its columns beyond their types. */
import * as arrow from '@uwdata/flechette';
import type { SchemaElement } from 'hyparquet-writer';
import type { Column } from '../../core/table/table.ts';

export interface Described extends Column {
  readonly element: SchemaElement;
}

function arrowType({ type, precision, scale, logical_type: logical }: SchemaElement): arrow.DataType {
  if (precision) return arrow.decimal(precision, scale ?? 0, 128);
  if (logical?.type === 'TIMESTAMP') {
    return arrow.timestamp(logical.unit === 'NANOS' ? arrow.TimeUnit.NANOSECOND : arrow.TimeUnit.MICROSECOND);
  }
  if (type === 'INT64') return arrow.int64();
  return type === 'FLOAT' ? arrow.float32() : type === 'DOUBLE' ? arrow.float64() : arrow.utf8();
}

const unitOf = ({ type, unit }: Column): string | undefined => (type === 'time' ? 'UTC' : unit);

/** Parquet's own fields have no metadata. Arrow's readers take theirs and the file's from a schema stored with it. */
function arrowSchema(columns: readonly Described[], ofFile: Map<string, string>): string {
  const fields = columns.map((column) => {
    const notes = Object.entries({ unit: unitOf(column), meaning: column.meaning });
    const metadata = new Map(notes.filter((note): note is [string, string] => !!note[1]));
    return arrow.field(column.id, arrowType(column.element), true, metadata);
  });
  const bytes = arrow.tableToIPC(new arrow.Table({ fields, metadata: ofFile }, []), { format: 'stream' }) ?? [];
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}

export function metadataOf(table: string, columns: readonly Described[]): { key: string; value: string }[] {
  const byColumn = (of: (column: Column) => unknown): string =>
    JSON.stringify(Object.fromEntries(columns.map((column) => [column.id, of(column)])));
  const own = new Map([
    ['table', table],
    ['units', byColumn(unitOf)],
    ['meanings', byColumn(({ meaning }) => meaning)],
    ['codes', byColumn(({ codes }) => codes)],
  ]);
  return [...own, ['ARROW:schema', arrowSchema(columns, own)]].map(([key, value]) => ({ key, value }));
}
