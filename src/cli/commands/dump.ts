import { type Command, InvalidArgumentError } from 'commander';
import { UserError } from '../../core/job.ts';
import { type RowRange, type Table, tableAmong } from '../../core/table/table.ts';
import { counted } from '../../core/wording.ts';
import { type OpenFile, openFile } from '../../formats/open.ts';
import { tellFaults } from '../findingsOutput.ts';
import { pathsRead, withFile } from '../inputFile.ts';
import { addInputOptions, type InputOptions } from '../inputOptions.ts';
import { addTableOptions, type TableOptions, writeTable } from '../tableOutput.ts';
import { tell } from '../terminal.ts';

interface DumpOptions extends InputOptions, TableOptions {
  readonly table?: string;
  readonly rows?: RowRange;
}

function parseRows(text: string): RowRange {
  const match = /^(\d*):(\d*)$/.exec(text);
  if (!match) throw new InvalidArgumentError('Give FROM:TO, such as 0:10, 100: or :5.');
  const [from, to] = [Number(match[1]), match[2] ? Number(match[2]) : Infinity];
  if (from > to) throw new InvalidArgumentError('FROM must not be greater than TO.');
  return { from, to };
}

function chooseTable(path: string, { reading: { tables } }: OpenFile, id: string | undefined): Table {
  if (tables.length === 0) throw new UserError(`${path} has no table to dump. If you know its format, give --as.`);
  return tableAmong(path, tables, id);
}

function chooseRows({ id, rowCount }: Table, { from, to }: RowRange = { from: 0, to: Infinity }): RowRange {
  if (from > 0 && from >= rowCount) tell(`Table ${id} has ${counted(rowCount, 'row')}, so there is no row ${from}.`);
  return { from: Math.min(from, rowCount), to: Math.min(to, rowCount) };
}

function offers({ reading: { tables } }: OpenFile, { table: id, columns = [] }: DumpOptions): boolean {
  const table = tables.find((candidate) => id === undefined || candidate.id === id);
  return table !== undefined && columns.every((name) => table.columns.some((column) => column.id === name));
}

/** A script that asks for the lines of a text goes on getting them once a format has come to know that text. */
async function asksForLines(file: OpenFile, options: DumpOptions): Promise<boolean> {
  const asks = options.table !== undefined || options.columns !== undefined;
  if (!asks || options.as || !file.format.isText || offers(file, options)) return false;
  return offers(await openFile(file.source, { as: 'text' }), options);
}

async function dump(path: string, file: OpenFile, options: DumpOptions): Promise<void> {
  if (await asksForLines(file, options)) {
    const asText = { ...options, as: 'text' };
    return withFile(path, asText, (lines) => dump(path, lines, asText));
  }
  tellFaults(file.findings);
  const table = chooseTable(path, file, options.table);
  await writeTable(table, options, pathsRead(path, file), chooseRows(table, options.rows));
}

export function addDump(program: Command): void {
  const command = program
    .command('dump')
    .description('write a table with every digit, as CSV, JSON Lines or Parquet')
    .argument('<file>')
    .option('--table <id>', 'the table (default: the main one)')
    .option('--rows <from:to>', 'these rows, counted from 0; TO is excluded', parseRows);
  addInputOptions(addTableOptions(command)).action((path: string, options: DumpOptions) =>
    withFile(path, { ...options, throughLabel: true }, (file) => dump(path, file, options)),
  );
}
