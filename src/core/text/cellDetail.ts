/** A cell of text as the fields pane shows it. */
import type { FieldDetail, ValueDetail } from '../table/detail.ts';
import { type Value, valueNumber, valueText } from '../values/value.ts';
import type { CellColumn } from './columns.ts';

export function valueDetail(column: Omit<CellColumn, 'quick'>, value: Value): Omit<ValueDetail, 'arithmetic'> {
  const { id, type, unit, meaning, reference, codes } = column;
  const words = typeof value === 'number' ? codes?.[value] : undefined;
  return { id, column: id, type, value: value === null ? null : valueText(value), unit, words, meaning, reference };
}

/** `place` counts from the start of the row. */
export function cellDetail(
  column: CellColumn,
  value: Value,
  raw: string,
  place: { readonly offset: number; readonly bytes: number },
): FieldDetail {
  const { range } = column;
  return {
    ...valueDetail(column, value),
    bitOffset: place.offset * 8,
    bitLength: place.bytes * 8,
    storage: 'ascii',
    raw,
    range,
    outOfRange: !!range && (valueNumber(value) < range[0] || valueNumber(value) > range[1]),
    arithmetic: value === null ? [`${raw} stands for no data.`] : [],
  };
}
