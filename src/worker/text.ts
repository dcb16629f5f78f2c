/** Files as lines of text. */
import type { Job } from '../core/job.ts';
import type { OutlineNode } from '../core/outline.ts';
import { indexLines, readLines } from '../core/text/lineIndex.ts';
import { fileOf } from './files.ts';
import { remembered } from './recentResults.ts';
import { bytePage, type BytePage, type ByteRef, sourceOf } from './records.ts';

export interface TextPage extends BytePage {
  readonly firstLine: number;
  /** `byteOffsets` has the file offset of each character, and of the line's end. */
  readonly lines: readonly { readonly text: string; readonly byteOffsets: ArrayLike<number> }[];
}

const JOINED_LINES = 4096;

function linesOf(job: Job, ref: ByteRef): ReturnType<typeof indexLines> {
  return remembered(
    [ref.file],
    ['lines', ref.foreign],
    () => indexLines(sourceOf(ref), job),
    ({ count }) => count * 8,
  );
}

export async function lineCount(job: Job, ref: ByteRef): Promise<number> {
  return (await linesOf(job, ref)).count;
}

export async function textPage(job: Job, ref: ByteRef, from: number, to: number): Promise<TextPage> {
  const source = sourceOf(ref);
  const index = await linesOf(job, ref);
  const lines = await readLines(source, index, from, to);
  const [start, end] = [from, to].map((line) => (line < index.count ? index.startOf(line) : source.size));
  return { ...(await bytePage(job, ref, start, end)), firstLine: from, lines };
}

/** Both count from 0. */
export async function placeInText(job: Job, ref: ByteRef, offset: number): Promise<{ line: number; column: number }> {
  const index = await linesOf(job, ref);
  const line = Math.max(0, index.lineAt(offset));
  const found = (await readLines(sourceOf(ref), index, line, line + 1)).at(0);
  const after = Array.from(found?.byteOffsets ?? []).findIndex((start) => start > offset);
  return { line, column: after < 0 ? (found?.text.length ?? 0) : Math.max(0, after - 1) };
}

/** The files end to end as UTF-8, whatever the encoding and line ends of each. */
export async function joinedText(job: Job, files: readonly number[]): Promise<Blob> {
  const parts: Blob[] = [];
  for (const [n, file] of files.entries()) {
    const ref = { file };
    const index = await linesOf(job, ref);
    for (let from = 0; from < index.count; from += JOINED_LINES) {
      const lines = await readLines(sourceOf(ref), index, from, Math.min(index.count, from + JOINED_LINES));
      parts.push(new Blob([lines.map(({ text }) => `${text}\n`).join('')]));
      await job.checkpoint((n + from / index.count) / files.length);
    }
  }
  return new Blob(parts);
}

export function outline(_job: Job, file: number): readonly OutlineNode[] {
  return fileOf(file).reading.outline?.() ?? [];
}
