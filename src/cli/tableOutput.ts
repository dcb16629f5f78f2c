/** The flags and the writing that all commands share which print a table. */
import { type Command, InvalidArgumentError, Option } from 'commander';
import { type Job, unwatchedJob, UserError } from '../core/job.ts';
import { allRows, type RowRange, type Table } from '../core/table/table.ts';
import { NUMBER_STYLES, type NumberStyle } from '../export/fields.ts';
import { exportParquet } from '../export/parquet.ts';
import { exportText } from '../export/text.ts';
import { parseOutputPath, writeOutputFile } from './outputFile.ts';
import { withProgress } from './progress.ts';
import { harmlessLines, write } from './terminal.ts';

const TABLE_FORMATS = ['csv', 'jsonl', 'parquet'] as const;
type TableFormat = (typeof TABLE_FORMATS)[number];

export interface TableOptions {
  readonly columns?: string[];
  readonly format?: TableFormat;
  readonly output?: string;
  readonly force?: boolean;
  readonly guard?: boolean;
  readonly numbers?: NumberStyle;
  readonly units?: boolean;
}

function parseColumns(text: string): string[] {
  const ids = text.split(',').map((id) => id.trim());
  if (ids.includes('')) throw new InvalidArgumentError('Give column ids with commas between, such as time,offset.');
  const twice = ids.find((id, n) => ids.indexOf(id) !== n);
  if (twice) throw new InvalidArgumentError(`It names ${twice} twice.`);
  return ids;
}

function formatByName(path = ''): TableFormat {
  return TABLE_FORMATS.find((format) => path.toLowerCase().endsWith(`.${format}`)) ?? 'csv';
}

export function addTableOptions(command: Command): Command {
  return command
    .option('--columns <a,b>', 'these columns, in this order (default: all)', parseColumns)
    .addOption(
      new Option('--format <format>', "what to write (default: by the output's ending, else csv)").choices(
        TABLE_FORMATS,
      ),
    )
    .addOption(
      new Option('--numbers <style>', 'exact: every digit (default); float: the nearest double').choices(NUMBER_STYLES),
    )
    .option('--units', 'name units in the header, and add a column for each unit that varies by row')
    .option('--no-guard', 'in CSV, put no apostrophe before text that a spreadsheet would run as a formula')
    .option('-o, --output <file>', 'write to this file, not to standard output', parseOutputPath)
    .option('--force', 'overwrite the output file');
}

/** `inputs` are the paths that the output may never replace. */
export async function writeTable(
  table: Table,
  options: TableOptions,
  inputs: readonly string[],
  rows: RowRange = allRows(table),
): Promise<void> {
  const { output, format = formatByName(output), force, columns = table.columns.map(({ id }) => id) } = options;
  const wanted = { columns, rows, numbers: options.numbers, units: options.units };
  const pieces = (job: Job): AsyncIterable<string | Uint8Array> =>
    format === 'parquet'
      ? exportParquet(table, wanted, job)
      : exportText(table, { ...wanted, format, guard: options.guard }, job);
  if (output !== undefined && output !== '-') {
    await withProgress('Writing', (job) => writeOutputFile({ path: output, force, inputs }, pieces(job)));
  } else if (format === 'parquet' && process.stdout.isTTY) {
    throw new UserError('Parquet is not text. Give -o FILE, or send the output to a file or a pipe.');
  } else {
    // A file or a pipe gets the data exactly; a terminal must not obey it.
    for await (const piece of pieces(unwatchedJob)) {
      await write(process.stdout.isTTY && typeof piece === 'string' ? harmlessLines(piece) : piece);
    }
  }
}
