/** A table as CSV, TSV or JSON Lines. */
import { type Job, stepOf } from '../core/job.ts';
import { type Batch, BATCH_ROWS, type Column, mapRows, type Table } from '../core/table/table.ts';
import { Decimal } from '../core/values/decimal.ts';
import { type Value, valueText } from '../core/values/value.ts';
import { fieldsOf, type TableExport } from './fields.ts';
import { LineWriter, type Syntax } from './lines.ts';

export type TextFormat = 'csv' | 'tsv' | 'jsonl';

export interface TextExport extends TableExport {
  readonly format: TextFormat;
  /** Whether a row of column ids comes first, as it does unless this is false. JSON Lines never has one. */
  readonly header?: boolean;
  /** Whether text that a spreadsheet would run as a formula gets an apostrophe, as it does unless this is false. */
  readonly guard?: boolean;
}

/** Rows out of file order are fetched this many at a time: enough to be worth a pass, few enough to hold. */
const SHUFFLED_ROWS = 16 * BATCH_ROWS;

/** Readers skip a blank line, which would lose its row. */
const LONE_EMPTY_CELL = '""';

/**
 * A leading apostrophe stops a spreadsheet from running text as a formula. A lone sign is none. Text that looks guarded
 * gets one too, so that taking one off always gives the text back.
 */
function inert(text: string): string {
  return /^'*(?:\s*[=+\-@]|[\t\r])/.test(text) && !/^[+-]$/.test(text) && !Decimal.parse(text.trim())
    ? `'${text}`
    : text;
}

function delimitedCell(separator: string, guard = true): (value: Value) => string {
  const needsQuotes = new RegExp(`["\r\n${separator}]`);
  return (value) => {
    if (typeof value !== 'string') return valueText(value);
    const text = guard ? inert(value) : value;
    return needsQuotes.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
}

const csvCell = delimitedCell(',');

export function csvLine(values: readonly Value[]): string {
  return `${values.map(csvCell).join(',') || LONE_EMPTY_CELL}\n`;
}

/** JSON has no limit on a number's digits, but no NaN or infinity: those go as strings. */
function jsonValue(value: Value): string {
  if (value === null || value === undefined) return 'null';
  const text = valueText(value);
  return value instanceof Decimal || Number.isFinite(value) ? text : JSON.stringify(text);
}

function syntaxOf(format: TextFormat, ids: readonly string[], guard: boolean): Syntax {
  if (format === 'jsonl') {
    const leads = ids.map((id, n) => `${n === 0 ? '{' : ','}${JSON.stringify(id)}:`);
    return { leads, cell: jsonValue, quotesTimes: true, end: ids.length > 0 ? '}\n' : '{}\n', blank: '' };
  }
  const separator = format === 'csv' ? ',' : '\t';
  const leads = ids.map((_, n) => (n === 0 ? '' : separator));
  return { leads, cell: delimitedCell(separator, guard), quotesTimes: false, end: '\n', blank: LONE_EMPTY_CELL };
}

/** A time names its own scale. */
const withUnit = ({ id, unit, type }: Column): string => (unit && type !== 'time' ? `${id} (${unit})` : id);

/** The text in pieces of whole lines. An unknown column is refused before the first piece. */
export async function* exportText(table: Table, options: TextExport, job: Job): AsyncGenerator<string> {
  const { rows, format, header = true, guard = true, units } = options;
  const fields = fieldsOf(table, options);
  const syntax = syntaxOf(
    format,
    fields.map(({ id }) => id),
    guard,
  );
  const lines = new LineWriter(fields, syntax);

  if (header && format !== 'jsonl') {
    yield (
      fields.map((field, n) => syntax.leads[n] + syntax.cell(units ? withUnit(field) : field.id)).join('') + syntax.end
    );
  }
  if ('from' in rows || rows.every((row, i) => i === 0 || row > rows[i - 1])) {
    for await (const batch of table.batches(rows, job)) {
      lines.load(batch);
      for (let index = 0; index < batch.length; index++) lines.addLine(index);
      yield lines.text.take();
    }
    return;
  }

  const lineAt = (batch: Batch, index: number): string => {
    if (index === 0) lines.load(batch);
    lines.addLine(index);
    return lines.text.take();
  };
  const steps = Math.ceil(rows.length / SHUFFLED_ROWS);
  for (let step = 0; step < steps; step++) {
    const some = rows.subarray(step * SHUFFLED_ROWS, (step + 1) * SHUFFLED_ROWS);
    yield (await mapRows(table, some, lineAt, stepOf(job, step, steps))).join('');
  }
}
