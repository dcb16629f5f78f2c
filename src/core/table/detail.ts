/** One record taken apart, as plain data: what the fields pane, the hex view and `explain` show. */
import type { Place, Storage } from '../layout/field.ts';
import type { ValueType } from '../values/value.ts';

export interface ValueDetail {
  /** Unique within the record. */
  readonly id: string;
  readonly column: string;
  readonly repeat?: number;
  readonly type: ValueType;
  /** Null: missing data. */
  readonly value: string | null;
  readonly unit?: string;
  /** The value's name, where it is a code. */
  readonly words?: string;
  readonly meaning: string;
  readonly reference?: string;
  /** The steps from what is stored to the value. */
  readonly arithmetic: readonly string[];
}

export interface FieldDetail extends ValueDetail, Place {
  readonly storage: Storage;
  readonly littleEndian?: boolean;
  readonly raw: string;
  /** What one stored count is worth, as an exact decimal. */
  readonly scale?: string;
  readonly range?: readonly [number, number];
  readonly outOfRange?: boolean;
}

export interface DerivedDetail extends ValueDetail {
  /** The ids of all the stored fields that it comes from. */
  readonly parts: readonly string[];
}

export interface RecordContents {
  readonly title: string;
  readonly layout?: string;
  readonly bytes: number;
  /** Which of the record's rows this is, where it holds several. */
  readonly repeat: number;
  readonly fields: readonly FieldDetail[];
  readonly derived: readonly DerivedDetail[];
}

export interface RecordDetail extends RecordContents {
  readonly table: string;
  readonly row: number;
  readonly offset: number;
}
