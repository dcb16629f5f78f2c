/** Which samples a survey reads, where its frames lie, and how they are dealt into batches. */
import { clamp, divide, type Grid, type Stretch } from './grid.ts';

/** In samples: from a millisecond of work to a few. Each batch costs two messages, so long surveys take larger ones. */
const BATCH_SIZES = [1 << 17, 1 << 20] as const;
/** Enough to keep every worker busy to the end, and the picture growing smoothly. */
const BATCHES_WANTED = 256;
/** Reading through this many unwanted samples costs less than starting another read. */
const SKIPPABLE_SAMPLES = 1 << 13;

/** The samples that one column has of one stretch. */
export interface Cell extends Stretch {
  readonly stretch: Stretch;
}

/** Part of a cell. Its frames may reach beyond its own samples, but never beyond its run. */
export interface Piece {
  readonly column: number;
  /** Its own samples, by step of the envelopes. */
  readonly segments: readonly { readonly step: number; readonly from: number; readonly to: number }[];
  readonly frames: number;
  readonly firstFrame: number;
  /** From one frame to the next; not a whole number. */
  readonly hop: number;
}

export interface Batch {
  readonly from: number;
  to: number;
  /** In samples transformed. */
  work: number;
  readonly pieces: Piece[];
}

export function cellsByColumn({ stretches, width, columns }: Grid): Cell[][] {
  const cells = Array.from({ length: columns }, (): Cell[] => []);
  for (const stretch of stretches)
    divide(stretch, width, columns, (column, from, to) => cells[column].push({ ...stretch, from, to, stretch }));
  return cells;
}

export function hasFrames({ stretch }: Cell, fftLength: number): boolean {
  return stretch.to - stretch.from >= fftLength;
}

/** No more of a column than `most` frames take: the middle of its longest cells, so that reads are few. */
export function subsetOf(cells: readonly Cell[], most: number, fftLength: number): readonly Cell[] {
  const framesOf = (cell: Cell): number => Math.ceil((cell.to - cell.from) / fftLength);
  if (cells.reduce((sum, cell) => sum + framesOf(cell), 0) <= most) return cells;
  const worth = (cell: Cell): number => cell.to - cell.from + (hasFrames(cell, fftLength) ? fftLength : 0);
  const chosen: Cell[] = [];
  let left = most;
  for (const cell of cells.toSorted((a, b) => worth(b) - worth(a))) {
    if (left <= 0) break;
    const count = Math.min(cell.to - cell.from, left * fftLength);
    const from = Math.floor((cell.from + cell.to - count) / 2);
    chosen.push({ ...cell, from, to: from + count });
    left -= framesOf(cell);
  }
  return chosen.sort((a, b) => a.from - b.from);
}

/** Frames are spread evenly over the cell, overlapping just enough to cover it. A short cell has one, about its middle. */
function piecesOf(cell: Cell, column: number, { fftLength, width, steps }: Grid, batchSize: number): Piece[] {
  const piece = (from: number, to: number, frames: number, firstFrame: number, hop: number): Piece => {
    const segments: Piece['segments'][number][] = [];
    divide({ from, to, origin: cell.origin }, width, steps, (step, from, to) => segments.push({ step, from, to }));
    return { column, segments, frames, firstFrame, hop };
  };
  const { from, to, stretch } = cell;
  if (!hasFrames(cell, fftLength)) return [piece(from, to, 0, from, 0)];
  if (to - from <= fftLength) {
    const centred = Math.floor((from + to - fftLength) / 2);
    return [piece(from, to, 1, clamp(centred, stretch.from, stretch.to - fftLength), 0)];
  }
  const frames = Math.ceil((to - from) / fftLength);
  const hop = (to - from - fftLength) / (frames - 1);
  const count = Math.ceil(frames / Math.max(1, batchSize / fftLength));
  const startOf = (frame: number): number => (frame === frames ? to : from + Math.round(frame * hop));
  return Array.from({ length: count }, (_, index) => {
    const [first, next] = [index, index + 1].map((edge) => Math.floor((edge * frames) / count));
    const start = startOf(first);
    return piece(start, startOf(next), next - first, start, (startOf(next - 1) - start) / (next - first - 1 || 1));
  });
}

/** Whether one read can serve both. */
function follows(before: Batch, after: Batch): boolean {
  return after.from >= before.from && after.to >= before.to && after.from <= before.to + SKIPPABLE_SAMPLES;
}

/** In the order of the columns, whatever that of the file, so that few columns are unfinished at any moment. */
export function batchesOf(cells: readonly (readonly Cell[])[], grid: Grid): Batch[] {
  const samples = cells.flat().reduce((sum, { from, to }) => sum + to - from, 0);
  const size = clamp(samples / BATCHES_WANTED, ...BATCH_SIZES);
  const batches: Batch[] = [];
  for (const piece of cells.flatMap((own, column) => own.flatMap((cell) => piecesOf(cell, column, grid, size)))) {
    const { segments, frames, firstFrame, hop } = piece;
    const framesEnd = frames ? firstFrame + Math.round((frames - 1) * hop) + grid.fftLength : 0;
    const from = Math.min(segments[0].from, firstFrame);
    const to = Math.max(segments[segments.length - 1].to, framesEnd);
    const batch = { from, to, work: Math.max(to - from, frames * grid.fftLength), pieces: [piece] };
    const last = batches.at(-1);
    if (last && follows(last, batch) && Math.max(last.work + batch.work, to - last.from) <= size) {
      last.to = to;
      last.work += batch.work;
      last.pieces.push(piece);
    } else batches.push(batch);
  }
  return batches;
}

/** The batches that each read serves. */
export function readsOf(batches: readonly Batch[]): Batch[][] {
  const reads: Batch[][] = [];
  batches.forEach((batch, index) => {
    if (index > 0 && follows(batches[index - 1], batch)) reads[reads.length - 1].push(batch);
    else reads.push([batch]);
  });
  return reads;
}

export function workOf(batches: readonly Batch[]): number {
  return batches.reduce((sum, { work }) => sum + work, 0);
}
