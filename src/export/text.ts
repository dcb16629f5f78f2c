/** A table as CSV, TSV or JSON Lines, with every digit. */
import { type Job, stepOf } from '../core/job.ts';
import { type Batch, BATCH_ROWS, columnOf, mapRows, type RowRange, type Table } from '../core/table/table.ts';
import { Decimal } from '../core/values/decimal.ts';
import { type Value, valueText } from '../core/values/value.ts';

export type TextFormat = 'csv' | 'tsv' | 'jsonl';

export interface TextExport {
  readonly columns: readonly string[];
  /** A range, or row numbers in the order in which they are to be written. */
  readonly rows: RowRange | Uint32Array;
  readonly format: TextFormat;
  /** Whether a row of column ids comes first, as it does unless this is false. JSON Lines never has one. */
  readonly header?: boolean;
}

type LineWriter = (values: readonly Value[]) => string;

/** Rows out of file order are fetched this many at a time: enough to be worth a pass, few enough to hold. */
const SHUFFLED_ROWS = 16 * BATCH_ROWS;

/** A leading apostrophe stops a spreadsheet from running text as a formula. */
function inert(text: string): string {
  return /^(?:\s*[=+\-@]|[\t\r])/.test(text) && !Decimal.parse(text.trim()) ? `'${text}` : text;
}

function delimitedLine(separator: string): LineWriter {
  const needsQuotes = new RegExp(`["\r\n${separator}]`);
  const cell = (value: Value): string => {
    if (typeof value !== 'string') return valueText(value);
    const text = inert(value);
    return needsQuotes.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  // Readers skip a blank line, which would lose the row of a lone empty cell.
  return (values) => `${values.map(cell).join(separator) || '""'}\n`;
}

export const csvLine = delimitedLine(',');

/** JSON has no limit on a number's digits, but no NaN or infinity: those go as strings. */
function jsonValue(value: Value): string {
  if (value === null || value === undefined) return 'null';
  const text = valueText(value);
  return value instanceof Decimal || Number.isFinite(value) ? text : JSON.stringify(text);
}

function jsonLine(columns: readonly string[]): LineWriter {
  const keys = columns.map((id) => `${JSON.stringify(id)}:`);
  return (values) => `{${values.map((value, n) => keys[n] + jsonValue(value)).join(',')}}\n`;
}

/** The text in pieces of whole lines. An unknown column is refused before the first piece. */
export async function* exportText(table: Table, options: TextExport, job: Job): AsyncGenerator<string> {
  const { columns, rows, format, header = true } = options;
  for (const id of columns) columnOf(table, id);
  const line = format === 'jsonl' ? jsonLine(columns) : format === 'csv' ? csvLine : delimitedLine('\t');
  const lineAt = (batch: Batch, index: number): string => line(columns.map((id) => batch.value(id, index)));
  if (header && format !== 'jsonl') yield line(columns);

  if ('from' in rows || rows.every((row, i) => i === 0 || row > rows[i - 1])) {
    for await (const batch of table.batches(rows, job)) {
      yield Array.from({ length: batch.length }, (_, index) => lineAt(batch, index)).join('');
    }
    return;
  }
  const steps = Math.ceil(rows.length / SHUFFLED_ROWS);
  for (let step = 0; step < steps; step++) {
    const some = rows.subarray(step * SHUFFLED_ROWS, (step + 1) * SHUFFLED_ROWS);
    yield (await mapRows(table, some, lineAt, stepOf(job, step, steps))).join('');
  }
}
