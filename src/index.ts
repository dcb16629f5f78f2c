/** The library: what the page and the command line run. It is for Node, as it opens files by path. */
export { type FileSource, openFileSource } from './cli/fileSource.ts';
export { bufferSource, type ByteSource } from './core/bytes/source.ts';
export type { Finding, Severity } from './core/findings.ts';
export type { Format, Reading, Region, Summary } from './core/format.ts';
export { Cancelled, type Job, unwatchedJob, UserError } from './core/job.ts';
export { recordsIn } from './core/locate.ts';
export type { DerivedDetail, FieldDetail, RecordDetail } from './core/table/detail.ts';
export { type Condition, filterRows } from './core/table/filter.ts';
export { type SortOrder, sortRows } from './core/table/sort.ts';
export { allRows, readColumn, readDetail } from './core/table/table.ts';
export type { Batch, Column, RowRange, Rows, Table } from './core/table/table.ts';
export { Instant } from './core/time/instant.ts';
export { Decimal } from './core/values/decimal.ts';
export { type Value, valueText } from './core/values/value.ts';
export { exportText, type TextExport, type TextFormat } from './export/text.ts';
export { type OpenFile, openFile, type OpenOptions } from './formats/open.ts';
export { FORMATS } from './formats/registry.ts';
