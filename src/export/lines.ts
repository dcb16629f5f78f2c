/** Writes the rows of a batch as lines of text. */
import { type Batch, BATCH_ROWS } from '../core/table/table.ts';
import { putFixed, putInteger, putTime } from '../core/values/digits.ts';
import { ExactColumn, FIXED, NUMBER, TIME } from '../core/values/exactColumn.ts';
import type { Value } from '../core/values/value.ts';
import type { ExportField } from './fields.ts';
import { TextBuffer } from './textBuffer.ts';

export interface Syntax {
  /** What stands before each cell of a line. */
  readonly leads: readonly string[];
  readonly cell: (value: Value) => string;
  readonly quotesTimes: boolean;
  readonly end: string;
  /** What stands on a line that would be blank. */
  readonly blank: string;
}

/** A column whose cells differ within the batch, after all the text that every line has before it. */
interface Step {
  readonly lead: Uint8Array;
  readonly cells: ExactColumn;
}

const [QUOTE, LETTER_Z] = [0x22, 0x5a];
/** More than any number or time takes. */
const MOST_CELL_BYTES = 48;
const encoder = new TextEncoder();

function putBytes(bytes: Uint8Array, at: number, added: Uint8Array): number {
  if (added.length > 24) bytes.set(added, at);
  else for (let k = 0; k < added.length; k++) bytes[at + k] = added[k];
  return at + added.length;
}

/** Gives −1 for a cell that is not held as integers. */
function putCell(bytes: Uint8Array, at: number, cells: ExactColumn, i: number, quotesTimes: boolean): number {
  const kind = cells.kinds[i];
  const whole = cells.whole[i];
  if (kind === NUMBER) return Number.isSafeInteger(whole) && !Object.is(whole, -0) ? putInteger(bytes, at, whole) : -1;
  if (kind === FIXED) return putFixed(bytes, at, whole, cells.ticks[i], cells.places[i]);
  if (kind !== TIME) return -1;
  if (quotesTimes) bytes[at] = QUOTE;
  let end = putTime(bytes, at + Number(quotesTimes), whole, cells.ticks[i], cells.places[i]);
  bytes[end++] = LETTER_Z;
  if (quotesTimes) bytes[end++] = QUOTE;
  return end;
}

export class LineWriter {
  readonly text = new TextBuffer();
  private readonly fields: readonly ExportField[];
  private readonly syntax: Syntax;
  private readonly columns: ExactColumn[] = [];
  private steps: Step[] = [];
  /** The most that the steps of a line take, apart from cells of text. */
  private lineBytes = 0;
  private tail: Uint8Array = new Uint8Array(0);

  constructor(fields: readonly ExportField[], syntax: Syntax) {
    this.fields = fields;
    this.syntax = syntax;
  }

  /** Most columns of tracking data hold one value for thousands of rows, and are worded once. */
  load(batch: Batch): void {
    const { leads, cell, end } = this.syntax;
    let shared = '';
    this.steps = [];
    for (const [n, field] of this.fields.entries()) {
      const cells = this.columnFor(this.steps.length, batch.length);
      shared += leads[n];
      if (field.read(batch, cells) === 1) {
        shared += cell(cells.value(0));
      } else {
        this.steps.push({ lead: encoder.encode(shared), cells });
        shared = '';
      }
    }
    this.lineBytes = this.steps.reduce((sum, { lead }) => sum + lead.length + MOST_CELL_BYTES, 0);
    this.tail = encoder.encode(shared + end);
  }

  addLine(i: number): void {
    const { text, steps, syntax, tail } = this;
    const start = text.length;
    let bytes = text.room(this.lineBytes);
    let at = start;
    for (let n = 0; n < steps.length; n++) {
      const { lead, cells } = steps[n];
      at = putBytes(bytes, at, lead);
      const end = putCell(bytes, at, cells, i, syntax.quotesTimes);
      if (end >= 0) {
        at = end;
      } else {
        text.length = at;
        text.add(syntax.cell(cells.value(i)));
        at = text.length;
        bytes = text.room(this.lineBytes);
      }
    }
    text.length = at;
    if (at === start && tail.length === syntax.end.length) text.add(syntax.blank);
    text.length = putBytes(text.room(tail.length), text.length, tail);
  }

  private columnFor(n: number, length: number): ExactColumn {
    const known = this.columns.at(n);
    if (known && known.kinds.length >= length) return known;
    return (this.columns[n] = new ExactColumn(known ? BATCH_ROWS : length));
  }
}
