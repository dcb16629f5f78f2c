/**
 * A small table in memory, for what a parser has made of a header or of a command that spans lines.
 *
 *     const table = new ParsedTable({ id: 'header', title: 'Header', columns });
 *     const mapped = line.mapped();
 *     table.add({ offset: line.offset, bytes: line.size, cells: { name: cellAt(mapped, 1, 11), days: { value: 3 } } });
 */
import type { Job } from '../job.ts';
import type { DerivedDetail, FieldDetail, RecordDetail } from '../table/detail.ts';
import { firstWhere } from '../table/search.ts';
import {
  type Batch,
  BATCH_ROWS,
  type Column,
  countOf,
  OFFSET_COLUMN,
  rowAt,
  type RowRange,
  type Rows,
  type Table,
} from '../table/table.ts';
import { type Value, valueNumber } from '../values/value.ts';
import { cellDetail, valueDetail } from './cellDetail.ts';
import type { MappedText } from './encoding.ts';

/** Its own type, unit, meaning and codes take the place of its column's. */
export interface ParsedCell extends Partial<Pick<Column, 'type' | 'unit' | 'meaning' | 'codes'>> {
  readonly value: Value;
  /** Its characters, and their place in the file, within the row. A cell without them is a derived value. */
  readonly source?: { readonly offset: number; readonly bytes: number; readonly raw: string };
  /** Of a derived value: the cells that it comes from. */
  readonly parts?: readonly string[];
  readonly arithmetic?: readonly string[];
}

export interface ParsedRow {
  readonly offset: number;
  readonly bytes: number;
  readonly title?: string;
  /** By column id. A cell under another id shows only among the row's fields. */
  readonly cells: Readonly<Partial<Record<string, ParsedCell>>>;
}

export interface ParsedTableOptions {
  readonly id: string;
  readonly title: string;
  /** `offset` is added. */
  readonly columns: readonly Column[];
  readonly rowTitle?: string;
  readonly reference?: string;
  readonly secondary?: boolean;
}

/** The cell that is characters `from..to` of the text. Its value is those characters, unless one is given. */
export function cellAt({ text, byteOffsets }: MappedText, from: number, to: number, value?: Value): ParsedCell {
  const raw = text.slice(from, to);
  const source = { offset: byteOffsets[from], bytes: byteOffsets[to] - byteOffsets[from], raw };
  return { value: value === undefined ? raw : value, source };
}

export class ParsedTable implements Table {
  readonly id: string;
  readonly title: string;
  readonly secondary?: boolean;
  readonly columns: readonly Column[];
  readonly rows: ParsedRow[] = [];
  private readonly options: ParsedTableOptions;

  constructor(options: ParsedTableOptions) {
    this.id = options.id;
    this.title = options.title;
    this.secondary = options.secondary;
    this.columns = [...options.columns, OFFSET_COLUMN];
    this.options = options;
  }

  get rowCount(): number {
    return this.rows.length;
  }

  /** In file order. */
  add(row: ParsedRow): void {
    this.rows.push(row);
  }

  rowsTouching(start: number, end: number): RowRange {
    const { rows } = this;
    const from = firstWhere(rows.length, (row) => rows[row].offset + rows[row].bytes > start);
    return {
      from,
      to: Math.max(
        from,
        firstWhere(rows.length, (row) => rows[row].offset >= end),
      ),
    };
  }

  async *batches(rows: Rows, job: Job): AsyncGenerator<Batch> {
    const count = countOf(rows);
    for (let first = 0; first < count; first += BATCH_ROWS) {
      const length = Math.min(BATCH_ROWS, count - first);
      const rowOf = (i: number): ParsedRow => this.rows[rowAt(rows, first + i)];
      const value = (column: string, i: number): Value =>
        column === OFFSET_COLUMN.id ? rowOf(i).offset : rowOf(i).cells[column]?.value;
      yield {
        first,
        length,
        value,
        numbers(column, out, origin) {
          for (let i = 0; i < length; i++) out[i] = valueNumber(value(column, i), origin);
        },
        quantity: (column, i) =>
          value(column, i) === undefined ? undefined : this.columnFor(column, rowOf(i).cells[column]),
        detail: (i) => this.detail(rowAt(rows, first + i)),
      };
      await job.checkpoint((first + length) / count);
    }
  }

  private columnFor(id: string, cell: ParsedCell | undefined): Column {
    const column = this.columns.find((candidate) => candidate.id === id);
    return {
      id,
      type: cell?.type ?? column?.type ?? 'text',
      meaning: cell?.meaning ?? column?.meaning ?? '',
      unit: cell?.unit ?? column?.unit,
      codes: cell?.codes ?? column?.codes,
    };
  }

  private detail(row: number): RecordDetail {
    const { offset, bytes, cells, title = this.options.rowTitle ?? this.title } = this.rows[row];
    const fields: FieldDetail[] = [];
    const derived: DerivedDetail[] = [];
    for (const [id, cell] of Object.entries(cells)) {
      if (cell?.value === undefined) continue;
      const column = { ...this.columnFor(id, cell), reference: this.options.reference };
      const { value, source, parts = [], arithmetic } = cell;
      if (source) {
        const field = cellDetail(column, value, source.raw, { offset: source.offset - offset, bytes: source.bytes });
        fields.push({ ...field, arithmetic: arithmetic ?? field.arithmetic });
      } else {
        derived.push({ ...valueDetail(column, value), parts, arithmetic: arithmetic ?? [] });
      }
    }
    fields.sort((a, b) => a.bitOffset - b.bitOffset);
    return { table: this.id, row, offset, title, bytes, repeat: 0, fields, derived };
  }
}
