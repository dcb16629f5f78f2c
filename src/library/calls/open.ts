/** One file, detected and indexed in one call. */
import { folderIn } from '../../archive/folder.ts';
import type { Folder } from '../../core/bytes/folder.ts';
import type { ByteSource } from '../../core/bytes/source.ts';
import type { Finding } from '../../core/findings.ts';
import type { Summary } from '../../core/format.ts';
import { UserError } from '../../core/job.ts';
import { type Table, tableAmong } from '../../core/table/table.ts';
import { openWithLabel } from '../../formats/labelBeside.ts';
import type { OpenFile } from '../../formats/open.ts';
import type { Host } from '../host.ts';
import { type HeldFile, type Input, isPath, placeHeld } from '../inputs.ts';
import { diskOf, filesAt } from '../places.ts';
import { type CallOptions, listOf, type OneOrMore } from './calling.ts';
import { openOptionsOf, type ReadOptions } from './readOptions.ts';
import { type RowReader, rowReader } from './rows.ts';

export interface FileOptions extends ReadOptions, CallOptions {
  /** For a file that is not given by its path: its label, or a label's data and structure files. */
  readonly beside?: OneOrMore<HeldFile>;
}

export interface TableChoice {
  /** The id of one of `tables`. The first by default. */
  readonly table?: string;
}

/** It holds no handle, and needs no closing. */
export interface RadioFile extends RowReader<TableChoice> {
  readonly name: string;
  /** The format's id, such as "odf"; "unknown" where none fits. */
  readonly format: string;
  readonly summary: Summary;
  /** What is wrong with it. After an error, its tables hold what could be read. */
  readonly findings: readonly Finding[];
  /** The main one first. */
  readonly tables: readonly Table[];
  /** For the functions that take an indexed file, such as the makers. */
  readonly indexed: OpenFile;
}

async function reach(host: Host, input: Input, beside: readonly HeldFile[]): Promise<[ByteSource, Folder]> {
  if (isPath(input)) {
    const disk = diskOf(host, input);
    if (beside.length > 0) throw new UserError('beside does not apply to a path, whose own folder is searched.');
    return [await disk.open(input), disk.folderAround(input)];
  }
  const placed = placeHeld([input, ...beside]);
  const [files, { path }] = [filesAt(host, placed), placed[0]];
  return [await files.open(path), folderIn(files, path)];
}

function tableOf({ source, reading: { tables } }: OpenFile, id: string | undefined): Table {
  if (tables.length === 0)
    throw new UserError(`${source.name} has no table. If you know its format, open it with "as".`);
  return tableAmong(source.name, tables, id);
}

export async function openIndexed(host: Host, input: Input, options: FileOptions): Promise<RadioFile> {
  const [source, folder] = await reach(host, input, listOf(options.beside ?? []));
  const file = await host.run('Opening', (job) => openWithLabel(source, openOptionsOf(options), folder, job));
  await host.run('Reading', (job) => file.reading.index(job));
  return {
    ...rowReader<TableChoice>((choice) => tableOf(file, choice?.table)),
    name: source.name,
    format: file.format.id,
    summary: file.reading.summary(),
    findings: file.findings.list(),
    tables: file.reading.tables,
    indexed: file,
  };
}
