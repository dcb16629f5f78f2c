import { type Command, InvalidArgumentError, Option } from 'commander';
import { type Job, unwatchedJob, UserError } from '../../core/job.ts';
import type { RowRange, Table } from '../../core/table/table.ts';
import { counted } from '../../core/wording.ts';
import { exportParquet } from '../../export/parquet.ts';
import { exportText } from '../../export/text.ts';
import type { OpenFile } from '../../formats/open.ts';
import { tellFaults } from '../findingsOutput.ts';
import { pathsRead, withFile } from '../inputFile.ts';
import { addInputOptions, type InputOptions } from '../inputOptions.ts';
import { parseOutputPath, writeOutputFile } from '../outputFile.ts';
import { withProgress } from '../progress.ts';
import { harmlessLines, tell, write } from '../terminal.ts';

const DUMP_FORMATS = ['csv', 'jsonl', 'parquet'] as const;
type DumpFormat = (typeof DUMP_FORMATS)[number];

interface DumpOptions extends InputOptions {
  readonly table?: string;
  readonly columns?: string[];
  readonly rows?: RowRange;
  readonly format?: DumpFormat;
  readonly output?: string;
  readonly force?: boolean;
}

function parseRows(text: string): RowRange {
  const match = /^(\d*):(\d*)$/.exec(text);
  if (!match) throw new InvalidArgumentError('Give FROM:TO, such as 0:10, 100: or :5.');
  const [from, to] = [Number(match[1]), match[2] ? Number(match[2]) : Infinity];
  if (from > to) throw new InvalidArgumentError('FROM must not be greater than TO.');
  return { from, to };
}

function parseColumns(text: string): string[] {
  const ids = text.split(',').map((id) => id.trim());
  if (ids.includes('')) throw new InvalidArgumentError('Give column ids with commas between, such as time,offset.');
  const twice = ids.find((id, n) => ids.indexOf(id) !== n);
  if (twice) throw new InvalidArgumentError(`It names ${twice} twice.`);
  return ids;
}

function formatByName(path = ''): DumpFormat {
  return DUMP_FORMATS.find((format) => path.toLowerCase().endsWith(`.${format}`)) ?? 'csv';
}

function chooseTable(path: string, { reading: { tables } }: OpenFile, id: string | undefined): Table {
  if (tables.length === 0) throw new UserError(`${path} has no table to dump. If you know its format, give --as.`);
  const table = id === undefined ? tables[0] : tables.find((candidate) => candidate.id === id);
  if (table) return table;
  throw new UserError(`${path} has no table "${id}". It has: ${tables.map((known) => known.id).join(', ')}.`);
}

function chooseRows({ id, rowCount }: Table, { from, to }: RowRange = { from: 0, to: Infinity }): RowRange {
  if (from > 0 && from >= rowCount) tell(`Table ${id} has ${counted(rowCount, 'row')}, so there is no row ${from}.`);
  return { from: Math.min(from, rowCount), to: Math.min(to, rowCount) };
}

async function dump(path: string, file: OpenFile, options: DumpOptions): Promise<void> {
  tellFaults(file.findings);
  const table = chooseTable(path, file, options.table);
  const { output, format = formatByName(output), force, columns = table.columns.map(({ id }) => id) } = options;
  const rows = chooseRows(table, options.rows);
  const pieces = (job: Job): AsyncIterable<string | Uint8Array> =>
    format === 'parquet'
      ? exportParquet(table, { columns, rows }, job)
      : exportText(table, { columns, rows, format }, job);

  if (output !== undefined && output !== '-') {
    const inputs = pathsRead(path, file);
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

export function addDump(program: Command): void {
  const command = program
    .command('dump')
    .description('write a table with every digit, as CSV, JSON Lines or Parquet')
    .argument('<file>')
    .option('--table <id>', 'the table (default: the main one)')
    .option('--columns <a,b>', 'these columns, in this order (default: all)', parseColumns)
    .option('--rows <from:to>', 'these rows, counted from 0; TO is excluded', parseRows)
    .addOption(
      new Option('--format <format>', "what to write (default: by the output's ending, else csv)").choices(
        DUMP_FORMATS,
      ),
    )
    .option('-o, --output <file>', 'write to this file, not to standard output', parseOutputPath)
    .option('--force', 'overwrite the output file');
  addInputOptions(command).action((path: string, options: DumpOptions) =>
    withFile(path, options, (file) => dump(path, file, options)),
  );
}
