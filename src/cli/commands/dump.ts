import { type Command, InvalidArgumentError, Option } from 'commander';
import { type Job, unwatchedJob, UserError } from '../../core/job.ts';
import type { RowRange, Table } from '../../core/table/table.ts';
import { counted } from '../../core/wording.ts';
import { exportParquet } from '../../export/parquet.ts';
import { exportText } from '../../export/text.ts';
import type { OpenFile } from '../../formats/open.ts';
import { findingHeading } from '../findingsOutput.ts';
import { asOption, dateOption, type InputOptions, pathsRead, withFile, yearOption } from '../inputFile.ts';
import { writeOutputFile } from '../outputFile.ts';
import { withProgress } from '../progress.ts';
import { harmlessLines, tell, write } from '../terminal.ts';

const DUMP_FORMATS = ['csv', 'jsonl', 'parquet'] as const;

interface DumpOptions extends InputOptions {
  readonly table?: string;
  readonly columns?: string[];
  readonly rows?: RowRange;
  readonly format: (typeof DUMP_FORMATS)[number];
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
  const twice = ids.find((id, n) => ids.indexOf(id) !== n);
  if (twice) throw new InvalidArgumentError(`It names ${twice} twice.`);
  return ids;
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
  // Whoever takes the data must learn that some of it is lost or in doubt.
  for (const finding of file.findings.list()) {
    if (finding.severity !== 'note') tell(`${findingHeading(finding)}: ${finding.message}`);
  }
  const table = chooseTable(path, file, options.table);
  const { format, output, force, columns = table.columns.map(({ id }) => id) } = options;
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
  program
    .command('dump')
    .description('write a table with every digit, as CSV, JSON Lines or Parquet')
    .argument('<file>')
    .option('--table <id>', 'the table (default: the main one)')
    .option('--columns <a,b>', 'these columns, in this order (default: all)', parseColumns)
    .option('--rows <from:to>', 'these rows, counted from 0; TO is excluded', parseRows)
    .addOption(new Option('--format <format>', 'what to write').choices(DUMP_FORMATS).default('csv'))
    .option('-o, --output <file>', 'write to this file, not to standard output')
    .option('--force', 'overwrite the output file')
    .addOption(asOption())
    .addOption(yearOption())
    .addOption(dateOption())
    .action((path: string, options: DumpOptions) => withFile(path, options, (file) => dump(path, file, options)));
}
