import { latin1 } from '../../core/bytes/bits.ts';
import { scan } from '../../core/bytes/scan.ts';
import type { ByteSource } from '../../core/bytes/source.ts';
import type { FindingKind } from '../../core/findings.ts';
import { type Decoder, EMPTY_SUMMARY } from '../../core/format.ts';
import type { Job } from '../../core/job.ts';
import { recordChunks } from '../../core/table/recordChunks.ts';
import { RowIndex } from '../../core/table/rowIndex.ts';
import { type Batch, type Column, OFFSET_COLUMN, rowAt, type Rows, type Table } from '../../core/table/table.ts';
import { valueNumber } from '../../core/values/value.ts';
import { counted } from '../../core/wording.ts';

const PLAIN_TEXT: FindingKind = { code: 'plain_text', severity: 'note', title: 'Text of no known format' };
const TEXT_COLUMN: Column = { id: 'text', type: 'text', meaning: 'The characters of the line, without its line end.' };
/** A longer line goes on in the next row. */
const MAX_ROW_BYTES = 4096;
const LINE_FEED = 0x0a;

const utf8 = new TextDecoder();

/** Old archives hold Latin-1, which as UTF-8 would lose its accented letters. */
function decoded(line: Uint8Array): string {
  const text = utf8.decode(line);
  return text.includes('\ufffd') ? latin1(line) : text;
}

/** The length of the row that starts `rest`: a line, or as many whole characters as fit. 0 where it may go on. */
function rowLength(rest: Uint8Array, final: boolean): number {
  const line = rest.subarray(0, MAX_ROW_BYTES).indexOf(LINE_FEED) + 1;
  if (line > 0) return line;
  if (rest.length <= MAX_ROW_BYTES) return final ? rest.length : 0;
  let length = MAX_ROW_BYTES;
  while (length > MAX_ROW_BYTES - 3 && (rest[length] & 0xc0) === 0x80) length--;
  return length;
}

function linesTable(source: ByteSource, index: RowIndex, indexedBytes: () => number): Table {
  const columns = [TEXT_COLUMN, OFFSET_COLUMN];
  async function* batches(rows: Rows, job: Job): AsyncGenerator<Batch> {
    for await (const { bytes, positions, base, first, length } of recordChunks(source, index, rows, job)) {
      const lineOf = (i: number): Uint8Array => {
        const next = rowAt(rows, first + i) + 1;
        return bytes.subarray(positions[i], (next < index.count ? index.offsetOf(next) : indexedBytes()) - base);
      };
      const textOf = (i: number): string => decoded(lineOf(i)).replace(/\r?\n$/, '');
      const value = (column: string, i: number): string | number =>
        column === 'text' ? textOf(i) : base + positions[i];
      yield {
        first,
        length,
        value,
        numbers(column, out, origin) {
          for (let i = 0; i < length; i++) out[i] = valueNumber(value(column, i), origin);
        },
        quantity: (column) => columns.find(({ id }) => id === column),
        detail(i) {
          const [text, size] = [textOf(i), lineOf(i).length];
          const stored = { bitOffset: 0, bitLength: size * 8, storage: 'ascii', raw: text, value: text } as const;
          const fields = [{ ...TEXT_COLUMN, column: 'text', ...stored, arithmetic: [] }];
          const place = { table: 'lines', row: rowAt(rows, first + i), offset: base + positions[i], bytes: size };
          return { ...place, title: 'Line of text', repeat: 0, fields, derived: [] };
        },
      };
    }
  }
  return {
    id: 'lines',
    title: 'Lines',
    columns,
    get rowCount() {
      return index.count;
    },
    batches,
    rowsTouching: (start, end) => index.rowsTouching(start, end),
  };
}

export const decoder: Decoder = {
  layouts: [],
  findingKinds: [PLAIN_TEXT],
  read({ source, findings }) {
    findings.add(PLAIN_TEXT, 0, () => 'This is text, in no format that Radioscope decodes. It is shown line by line.');
    const index = new RowIndex();
    let indexedBytes = 0;
    return {
      tables: [linesTable(source, index, () => indexedBytes)],
      regions: [],
      index: (job) =>
        scan(source, job, ({ bytes, base, final }) => {
          let at = 0;
          while (at < bytes.length) {
            const length = rowLength(bytes.subarray(at), final);
            if (length === 0) break;
            index.add(base + at, length);
            at += length;
          }
          indexedBytes = base + at;
          return at;
        }),
      summary: () => ({
        ...EMPTY_SUMMARY,
        description: `A text file of ${counted(index.count, 'line')}, in no known format.`,
      }),
      plots: () => [],
    };
  },
};
