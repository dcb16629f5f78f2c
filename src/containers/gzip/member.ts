/** One member of a gzip file (RFC 1952): a header, a deflate stream, and a trailer with its checksum and size. */
import { type ByteSource, viewOf } from '../../core/bytes/source.ts';
import type { Job } from '../../core/job.ts';
import { crc32 } from './crc32.ts';

const HEADER_BYTES = 10;
const TRAILER_BYTES = 8;
const [HAS_HEADER_CRC, HAS_EXTRA, HAS_NAME, HAS_COMMENT] = [2, 4, 8, 16];
const BLOCK_BYTES = 1 << 20;
/** Deflate expands 1032 times at most, so one step gives no more than 17 MB. */
const STEP_BYTES = 16 * 1024;

/** fflate has no public way to tell where a deflate stream ends, so its state is read. The tests hold it to this. */
interface InflateState {
  /** The input that it has not used. */
  readonly p: Uint8Array;
  /** `f`: the block is the last. `l`: set within a Huffman block. `p`: the bits used of the first unused byte. */
  readonly s: { readonly f?: number; readonly l?: object | null; readonly p?: number };
}

export type MemberEnd =
  | { readonly state: 'cut' }
  | { readonly state: 'corrupt'; readonly offset: number }
  | { readonly state: 'whole'; readonly offset: number; readonly stated: Totals; readonly found: Totals };

export interface Totals {
  readonly crc: number;
  /** Modulo 2³². */
  readonly size: number;
}

/** Reads a source in order, a large block at a time, and reports progress with each step. */
export class Input {
  private block: Uint8Array = new Uint8Array(0);
  private base = 0;
  private readonly source: ByteSource;
  private readonly job: Job;

  constructor(source: ByteSource, job: Job) {
    this.source = source;
    this.job = job;
  }

  async at(offset: number, length = STEP_BYTES): Promise<Uint8Array> {
    const { size } = this.source;
    if (offset >= size) return new Uint8Array(0);
    await this.job.checkpoint(offset / size);
    if (offset < this.base || Math.min(offset + length, size) > this.base + this.block.length) {
      [this.block, this.base] = [await this.source.read(offset, BLOCK_BYTES), offset];
    }
    return this.block.subarray(offset - this.base, offset - this.base + length);
  }

  /** The offset of the first byte from `start` on that passes `test`, or the size of the source. */
  async find(start: number, test: (byte: number) => boolean): Promise<number> {
    for (let offset = start; offset < this.source.size; offset += STEP_BYTES) {
      const index = (await this.at(offset)).findIndex(test);
      if (index >= 0) return offset + index;
    }
    return this.source.size;
  }
}

export function startsMember(bytes: Uint8Array): boolean {
  const reservedFlags = bytes[3] & 0xe0;
  return bytes[0] === 0x1f && bytes[1] === 0x8b && bytes[2] === 8 && reservedFlags === 0;
}

async function headerEnd(input: Input, start: number): Promise<number> {
  const header = await input.at(start, HEADER_BYTES + 2);
  const flags = header[3];
  let end = start + HEADER_BYTES;
  if (flags & HAS_EXTRA) end += 2 + (header[10] | (header[11] << 8));
  for (const text of [HAS_NAME, HAS_COMMENT]) if (flags & text) end = (await input.find(end, (byte) => byte === 0)) + 1;
  return flags & HAS_HEADER_CRC ? end + 2 : end;
}

/** fflate holds back an uncompressed block until all of it has come. */
function cutStoredBlock({ p: unused, s: { l: inHuffmanBlock, p: bit = 0 } }: InflateState): Uint8Array {
  const blockType = ((unused[0] | (unused[1] << 8)) >> (bit + 1)) & 3;
  return inHuffmanBlock || blockType !== 0 ? new Uint8Array(0) : unused.subarray(Math.ceil((bit + 3) / 8) + 4);
}

type Emit = (bytes: Uint8Array) => void;
type StreamEnd = { readonly state: 'cut' | 'corrupt' | 'ended'; readonly offset: number };

/** Goes a byte at a time from `carefulFrom` on. */
export async function inflateStream(input: Input, start: number, carefulFrom: number, emit: Emit): Promise<StreamEnd> {
  // Loaded here, so that a file which is not compressed does not wait for it.
  const { Inflate } = await import('fflate');
  let output: Uint8Array = new Uint8Array(0);
  const inflater = new Inflate((bytes) => (output = bytes));
  const state = inflater as unknown as InflateState;
  for (let offset = start; ;) {
    const step = await input.at(offset, offset < carefulFrom ? STEP_BYTES : 1);
    if (step.length === 0) {
      emit(cutStoredBlock(state));
      return { state: 'cut', offset };
    }
    try {
      inflater.push(step);
    } catch {
      return { state: 'corrupt', offset };
    }
    emit(output);
    offset += step.length;
    if (state.s.f && !state.s.l) return { state: 'ended', offset: offset - state.p.length + (state.s.p ? 1 : 0) };
  }
}

/** Gives `emit` all that can be inflated of the member at `start`. */
export async function inflateMember(input: Input, start: number, emit: Emit): Promise<MemberEnd> {
  const body = await headerEnd(input, start);
  let [crc, size] = [0, 0];
  const end = await inflateStream(input, body, Infinity, (bytes) => {
    [crc, size] = [crc32(bytes, crc), size + bytes.length];
    emit(bytes);
  });
  if (end.state === 'corrupt') {
    // A step that fails gives nothing. A second run saves what that step held before the fault, and finds its place.
    const fault = await inflateStream(input, body, end.offset, (bytes) => {
      emit(bytes.subarray(Math.max(size, 0)));
      size -= bytes.length;
    });
    return { state: 'corrupt', offset: fault.offset };
  }
  const trailer = await input.at(end.offset, TRAILER_BYTES);
  if (trailer.length < TRAILER_BYTES) return { state: 'cut' };
  const stated = { crc: viewOf(trailer).getUint32(0, true), size: viewOf(trailer).getUint32(4, true) };
  return { state: 'whole', offset: end.offset + TRAILER_BYTES, stated, found: { crc, size: size % 2 ** 32 } };
}
