/** A first look at a large file, from pieces spread over it, without the pass. */
import { folderOf } from '../core/bytes/folder.ts';
import { bufferSource } from '../core/bytes/source.ts';
import { FindingLog } from '../core/findings.ts';
import { PROBE_BYTES, type Reading } from '../core/format.ts';
import type { Job } from '../core/job.ts';
import type { OpenFile } from './open.ts';

export interface Sketch {
  /** Of the pieces, joined. Its rows and offsets are its own. */
  readonly reading: Reading;
  /** By table, 1 for each row that can be trusted: its record, and the one before it, lie within one piece. */
  readonly masks: ReadonlyMap<string, Uint8Array>;
  /** Of the file's bytes. */
  readonly share: number;
}

const READS_AT_ONCE = 16;

/** Evenly spread from the first to the last, after those that hold the file's head. */
function piecesAmong(total: number, count: number, head: number): number[] {
  const spread = Array.from({ length: count + 1 }, (_, n) => Math.round((n * (total - 1)) / count));
  return [...new Set([...Array(Math.min(head, total)).keys(), ...spread])].sort((a, b) => a - b);
}

function trustedRows({ tables }: Reading, seams: readonly number[]): Map<string, Uint8Array> {
  return new Map(
    tables.map((table) => {
      const mask = new Uint8Array(table.rowCount).fill(1);
      for (const seam of seams) {
        const { from, to } = table.rowsTouching(seam - 1, seam + 1);
        mask.fill(0, Math.max(0, from - 1), to + 1);
      }
      return [table.id, mask];
    }),
  );
}

/** Makes sketches of a file whose format has `pieceBytes`. Twice the count takes the same pieces, and those between. */
export function sketcher(
  { source, format, reading }: OpenFile,
  pieceBytes: number,
): (count: number, job: Job) => Promise<Sketch> {
  const held = new Map<number, Uint8Array>();
  const fetch = async (n: number): Promise<Uint8Array> => {
    const piece = held.get(n) ?? (await source.read(n * pieceBytes, pieceBytes)).slice();
    held.set(n, piece);
    return piece;
  };
  return async (count, job) => {
    const numbers = piecesAmong(Math.ceil(source.size / pieceBytes), count, Math.ceil(PROBE_BYTES / pieceBytes));
    const joined = new Uint8Array(numbers.length * pieceBytes);
    let length = 0;
    for (let from = 0; from < numbers.length; from += READS_AT_ONCE) {
      for (const piece of await Promise.all(numbers.slice(from, from + READS_AT_ONCE).map(fetch))) {
        joined.set(piece, length);
        length += piece.length;
      }
    }
    const sketched = await (
      await format.load()
    ).read({
      source: bufferSource(source.name, joined.subarray(0, length)),
      head: joined.subarray(0, Math.min(length, PROBE_BYTES)),
      variant: reading.variant,
      parameters: {},
      folder: folderOf([]),
      findings: new FindingLog(),
    });
    await sketched.index(job);
    const seams = numbers.flatMap((n, at) => (at > 0 && n > numbers[at - 1] + 1 ? [at * pieceBytes] : []));
    return { reading: sketched, masks: trustedRows(sketched, seams), share: length / source.size };
  };
}
