/**
 * Any stretch of a file's lines, for showing it as text. Lines count from 0, and a piece of an overlong one counts too.
 *
 *     const index = await indexLines(source, job);
 *     const lines = await readLines(source, index, 100, 140);
 */
import type { ByteSource } from '../bytes/source.ts';
import { PROBE_BYTES } from '../format.ts';
import type { Job } from '../job.ts';
import { RowIndex } from '../table/rowIndex.ts';
import { type Encoding, type MappedText, sniffEncoding } from './encoding.ts';
import { Line } from './line.ts';
import { scanLines } from './lines.ts';

/** Enough to tell again where an overlong line was cut. */
export const LOOK_AHEAD_BYTES = 8;

export interface LineIndex {
  readonly count: number;
  readonly encoding: Encoding;
  /** From `count` on, the size of the file. */
  startOf(line: number): number;
  lineAt(offset: number): number;
}

export interface TextLine extends MappedText {
  readonly offset: number;
}

export async function indexLines(source: ByteSource, job: Job): Promise<LineIndex> {
  const encoding = sniffEncoding(await source.read(0, PROBE_BYTES));
  const starts = new RowIndex();
  await scanLines(source, encoding, job, (line) => starts.add(line.offset, 0));
  return {
    count: starts.count,
    encoding,
    startOf: (line) => (line < starts.count ? starts.offsetOf(line) : source.size),
    lineAt: (offset) => Math.max(0, starts.rowAfter(offset) - 1),
  };
}

/** Lines `from..to`, without their line ends. `to` is excluded. */
export async function readLines(source: ByteSource, index: LineIndex, from: number, to: number): Promise<TextLine[]> {
  const count = Math.min(to, index.count) - from;
  if (count <= 0) return [];
  const start = index.startOf(from);
  const line = new Line(index.encoding);
  line.over(await source.read(start, index.startOf(to) - start + LOOK_AHEAD_BYTES), start, true);
  const lines: TextLine[] = [];
  while (lines.length < count && line.moveTo(line.next)) lines.push({ offset: line.offset, ...line.mapped() });
  return lines;
}
