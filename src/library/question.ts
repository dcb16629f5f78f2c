import type { Table } from '../core/table/table.ts';
import type { NotedTable } from '../tracking/tables/leftOut.ts';
import type { Watch } from './host.ts';
import type { FileUse, WorkingFiles } from './workingFiles.ts';

/** What a command or a call asks of a working set. Making one checks its options, before any file is read. */
export interface Question<T> {
  readonly use: FileUse;
  answer(working: WorkingFiles): Promise<T>;
}

/** Says what a table of observations of this kind lacks. */
export function toldOf(watch: Watch, { table, notes }: NotedTable, kind: string): Table {
  notes.forEach((note) => watch.note(note));
  if (table.rowCount === 0) watch.note(`The files give no observation of ${kind}.`);
  return table;
}
