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

export class LineWriter {
  readonly text = new TextBuffer();
  private readonly fields: readonly ExportField[];
  private readonly syntax: Syntax;
  private readonly columns: ExactColumn[] = [];
  private steps: Step[] = [];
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
    this.tail = encoder.encode(shared + end);
  }

  addLine(i: number): void {
    const { text, steps, syntax } = this;
    const start = text.length;
    for (const { lead, cells } of steps) {
      this.addBytes(lead);
      this.addCell(cells, i);
    }
    if (text.length === start && this.tail.length === syntax.end.length) text.add(syntax.blank);
    this.addBytes(this.tail);
  }

  private columnFor(n: number, length: number): ExactColumn {
    const known = this.columns.at(n);
    if (known && known.kinds.length >= length) return known;
    return (this.columns[n] = new ExactColumn(known ? BATCH_ROWS : length));
  }

  private addBytes(added: Uint8Array): void {
    const { text } = this;
    const bytes = text.room(added.length);
    if (added.length > 24) bytes.set(added, text.length);
    else for (let k = 0; k < added.length; k++) bytes[text.length + k] = added[k];
    text.length += added.length;
  }

  private addCell(cells: ExactColumn, i: number): void {
    const { text, syntax } = this;
    const bytes = text.room(MOST_CELL_BYTES);
    const kind = cells.kinds[i];
    const whole = cells.whole[i];
    if (kind === NUMBER && Number.isSafeInteger(whole) && !Object.is(whole, -0)) {
      text.length = putInteger(bytes, text.length, whole);
    } else if (kind === FIXED) {
      text.length = putFixed(bytes, text.length, whole, cells.ticks[i], cells.places[i]);
    } else if (kind === TIME) {
      if (syntax.quotesTimes) bytes[text.length++] = QUOTE;
      text.length = putTime(bytes, text.length, whole, cells.ticks[i], cells.places[i]);
      bytes[text.length++] = LETTER_Z;
      if (syntax.quotesTimes) bytes[text.length++] = QUOTE;
    } else {
      text.add(syntax.cell(cells.value(i)));
    }
  }
}
