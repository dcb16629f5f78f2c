/** What an export holds of a table: its columns, their units, and their values a batch at a time. */
import { UserError } from '../core/job.ts';
import { type Batch, type Column, columnOf, readExact, type RowRange, type Table } from '../core/table/table.ts';
import type { ExactColumn } from '../core/values/exactColumn.ts';

export const NUMBER_STYLES = ['exact', 'float'] as const;
export type NumberStyle = (typeof NUMBER_STYLES)[number];

export interface TableExport {
  readonly columns: readonly string[];
  /** A range, or row numbers in the order in which they are to be written. */
  readonly rows: RowRange | Uint32Array;
  /** `float` gives the nearest double of each decimal, which data frames compute with. `exact` unless given. */
  readonly numbers?: NumberStyle;
  /** Names units in a header, and adds a column `ID_unit` at the end for each whose unit goes by the row. */
  readonly units?: boolean;
}

export interface ExportField extends Column {
  /** Gives how many cells matter: 1 where the first stands for all. */
  read(batch: Batch, out: ExactColumn): number;
}

function ownField(column: Column, numbers: NumberStyle): ExportField {
  return {
    ...column,
    type: numbers === 'float' && column.type === 'decimal' ? 'float64' : column.type,
    read(batch, out) {
      readExact(batch, column.id, out);
      const count = batch.isSteady?.(column.id) ? 1 : batch.length;
      if (numbers === 'float') out.roundToDoubles(count);
      return count;
    },
  };
}

function unitField({ id }: Column, taken: readonly string[]): ExportField {
  let own = `${id}_unit`;
  while (taken.includes(own)) own += '_';
  return {
    id: own,
    type: 'text',
    meaning: `The unit of ${id} in this row.`,
    read(batch, out) {
      for (let i = 0; i < batch.length; i++) out.set(i, batch.quantity(id, i)?.unit);
      return batch.length;
    },
  };
}

/** Refuses an unknown column. */
export function fieldsOf(table: Table, { columns, numbers = 'exact', units }: TableExport): ExportField[] {
  if (!NUMBER_STYLES.includes(numbers)) throw new UserError(`Numbers are exact or float, not "${numbers}".`);
  const own = columns.map((id) => columnOf(table, id));
  const varying = units ? own.filter(({ unitVaries }) => unitVaries) : [];
  return [...own.map((column) => ownField(column, numbers)), ...varying.map((column) => unitField(column, columns))];
}
