/** Cuts a record's fields into the rows of its diagram. */
import type { Place } from '../../../core/layout/field.ts';

export const ROW_BITS = 32;

export interface Piece {
  /** The field's position among those given. */
  readonly field: number;
  readonly column: number;
  readonly bits: number;
  /** The widest piece of a field bears its name. */
  readonly isNamed: boolean;
}

export interface BitRow {
  readonly firstBit: number;
  /** More than 1 where the rows that one field fills are folded into one. */
  readonly rows: number;
  readonly pieces: Piece[];
}

/** The fields come in record order. */
export function bitRows(places: readonly Place[]): BitRow[] {
  const drawn = new Map<number, BitRow>();
  places.forEach(({ bitOffset, bitLength }, field) => {
    const cuts = [];
    for (let at = bitOffset, left = bitLength; left > 0;) {
      const column = at % ROW_BITS;
      const bits = Math.min(left, ROW_BITS - column);
      const rows = column === 0 && left >= 3 * ROW_BITS ? Math.floor(left / ROW_BITS) : 1;
      cuts.push({ firstBit: at - column, column, bits, rows });
      at += bits * rows;
      left -= bits * rows;
    }
    const widest = cuts.toSorted((a, b) => b.bits - a.bits).at(0);
    for (const cut of cuts) {
      const { firstBit, column, bits, rows } = cut;
      const row = drawn.get(firstBit) ?? { firstBit, rows, pieces: [] };
      row.pieces.push({ field, column, bits, isNamed: cut === widest });
      drawn.set(firstBit, row);
    }
  });
  return [...drawn.values()];
}
