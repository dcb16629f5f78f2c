/** One column of a table that is being written: where its values come from, and how wide they are. */
import { BATCH_ROWS } from '../../core/table/table.ts';
import type { Decimal } from '../../core/values/decimal.ts';
import { putFixed, putTime, WHOLE_TIME_CHARACTERS, wholeLength } from '../../core/values/digits.ts';
import { ExactColumn, FIXED, MAX_PLACES, MISSING, NUMBER, OTHER, TIME } from '../../core/values/exactColumn.ts';
import { exactNumber, valueNumber } from '../../core/values/value.ts';
import type { EsaColumn } from '../../formats/esa/esa-table/columns/column.ts';
import { type EsaBatch, readTimes } from './batch.ts';
import { TIME_FORMS } from './times.ts';

const FILLS = { decimal: '-99999.999999', integer: '-1', time: '0000-00-00T00:00:00.000' };
// No call below waits, so all writers share these.
const [cells, times] = [new ExactColumn(BATCH_ROWS), new ExactColumn(BATCH_ROWS)];

/** Where the cells of a batch go: that of row `i` ends before `end + i · stride`. */
export interface Slots {
  readonly bytes: Uint8Array;
  readonly end: number;
  readonly stride: number;
}

function putText({ bytes, end, stride }: Slots, i: number, text: string): void {
  for (let k = 0; k < text.length; k++) bytes[end + i * stride - text.length + k] = text.charCodeAt(k);
}

/** Every row is measured before any is written. `first` counts the rows before a batch. */
export class ColumnWriter {
  readonly column: EsaColumn;
  /** Set once a row has no value here. */
  fill: string | undefined;
  private places: number;
  /** Characters before the decimal point. */
  private whole = 1;
  private readonly isExact: boolean;

  /** An exact column gains places until no digit is lost. So does one whose resolution is not specified. */
  constructor(column: EsaColumn, isExact: boolean) {
    this.column = column;
    this.places = column.places ?? 0;
    this.isExact = column.type === 'decimal' && (isExact || column.places === undefined);
  }

  get width(): number {
    return Math.max(this.whole + this.afterWhole, this.fill?.length ?? 0);
  }

  /** In the notation of Fortran, which labels use. */
  get format(): string {
    const { type } = this.column;
    return type === 'decimal' ? `F${this.width}.${this.places}` : `${type === 'time' ? 'A' : 'I'}${this.width}`;
  }

  measure(batch: EsaBatch, first: number): void {
    this.load(batch, first);
    if (this.isExact) for (let i = 0; i < batch.length; i++) this.gainPlaces(i);
    for (let i = 0; i < batch.length; i++) {
      const kind = this.settle(i);
      if (kind === MISSING) this.fill ??= this.column.fill ?? FILLS[this.column.type];
      else if (kind === TIME) this.whole = WHOLE_TIME_CHARACTERS;
      else if (kind === FIXED) this.whole = Math.max(this.whole, wholeLength(cells.whole[i], cells.ticks[i]));
      else this.whole = Math.max(this.whole, this.textAt(i).length - this.afterWhole);
    }
  }

  write(batch: EsaBatch, first: number, slots: Slots): void {
    this.load(batch, first);
    const [{ whole, ticks }, { places, afterWhole }, { bytes, end, stride }] = [cells, this, slots];
    for (let i = 0; i < batch.length; i++) {
      const kind = this.settle(i);
      const point = end + i * stride - afterWhole;
      if (kind === FIXED) putFixed(bytes, point - wholeLength(whole[i], ticks[i]), whole[i], ticks[i], places);
      else if (kind === TIME) putTime(bytes, point - WHOLE_TIME_CHARACTERS, whole[i], ticks[i], places);
      else putText(slots, i, kind === MISSING ? (this.fill ?? '') : this.textAt(i));
    }
  }

  private get afterWhole(): number {
    return this.places > 0 ? this.places + 1 : 0;
  }

  private load(batch: EsaBatch, first: number): void {
    const { id, type, places } = this.column;
    if (type === 'time') readTimes(batch, id, cells);
    else batch.read(id, cells);
    if (id === 'sample_number') {
      for (let i = 0; i < batch.length; i++) if (cells.kinds[i] === MISSING) cells.set(i, first + i + 1);
    }
    const prefix = id.startsWith('end_') ? 'end_' : '';
    const form = TIME_FORMS[id.slice(prefix.length)];
    if (!form) return;
    readTimes(batch, `${prefix}time`, times);
    for (let i = 0; i < batch.length; i++) {
      if (cells.kinds[i] === MISSING && times.kinds[i] === TIME) form(times, i, cells, places);
    }
  }

  private gainPlaces(i: number): void {
    if (cells.kinds[i] === FIXED && cells.places[i] <= this.places) return;
    const value = exactNumber(cells.value(i));
    if (!value || value.places <= this.places) return;
    this.places = Math.max(this.places, (this.column.places === undefined ? value : value.trimmed()).places);
  }

  /** Rounds a cell to the column's places, and says what it then is. What doubles cannot hold stays a `Decimal`. */
  private settle(i: number): number {
    if (cells.kinds[i] === NUMBER && Number.isSafeInteger(cells.whole[i]))
      cells.setParts(i, FIXED, cells.whole[i], 0, 0);
    const kind = cells.kinds[i];
    if (kind === MISSING) return kind;
    if (kind === TIME || (kind === FIXED && this.places <= MAX_PLACES)) {
      cells.round(i, this.places);
      return kind;
    }
    const value = exactNumber(cells.value(i));
    cells.set(i, value && value.places !== this.places ? value.rounded(this.places) : value);
    return value ? OTHER : MISSING;
  }

  private textAt(i: number): string {
    return (cells.value(i) as Decimal).toString();
  }
}

/** For numbers that are never missing and span many powers of ten: Fortran's E12.5. */
export class ScientificWriter extends ColumnWriter {
  override get width(): number {
    return 12;
  }

  override get format(): string {
    return 'E12.5';
  }

  override measure(): void {
    // Its width is fixed.
  }

  override write(batch: EsaBatch, _first: number, slots: Slots): void {
    batch.read(this.column.id, cells);
    for (let i = 0; i < batch.length; i++) {
      const [digits, exponent] = valueNumber(cells.value(i)).toExponential(5).split('e');
      putText(slots, i, `${digits}E${exponent[0]}${exponent.slice(1).padStart(2, '0')}`);
    }
  }
}
