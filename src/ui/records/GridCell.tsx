import { memo, type ReactNode } from 'react';
import { shallow } from 'zustand/shallow';
import type { SortOrder } from '../../core/table/sort.ts';
import type { Column } from '../../core/table/table.ts';
import type { DateStyle } from '../../core/time/instant.ts';
import type { Cell } from '../../worker/rows.ts';
import { timeText } from '../controls/timeText.ts';
import type { PlacedColumn } from './gridColumns.ts';

function alignment({ type, codes }: Column): string {
  return type === 'text' || type === 'time' || codes ? 'cell' : 'cell number';
}

/** Plain values, so that a cell is drawn again only when it has changed. It has no `text` until it is fetched. */
interface GridCellProps extends Partial<Cell> {
  column: Column;
  index: number;
  width: number;
  selected: boolean;
  /** Set on the cell under the cursor. */
  cursorId?: string;
  dateStyle: DateStyle;
}

function CellContent({
  column,
  index,
  width,
  text,
  words,
  unit,
  selected,
  cursorId,
  dateStyle,
}: GridCellProps): ReactNode {
  const aside = words ?? unit;
  return (
    <div
      role="gridcell"
      id={cursorId}
      className={words || column.type === 'text' ? 'cell worded' : alignment(column)}
      style={{ width }}
      aria-colindex={index + 2}
      aria-selected={selected}
      data-column={column.id}
      title={words}
    >
      {text === null && <em className="muted">missing</em>}
      {text && (column.type === 'time' ? timeText(text, dateStyle) : text)}
      {aside && <span className="muted"> {aside}</span>}
    </div>
  );
}

/** Columns come anew with each report on a file that is being read, so they are compared by id. */
export const GridCell = memo(
  CellContent,
  ({ column: before, ...a }, { column: after, ...b }) => before.id === after.id && shallow(a, b),
);

export function ColumnHeading({
  placed,
  sort,
  onSort,
}: {
  placed: PlacedColumn;
  sort: SortOrder | null;
  onSort: () => void;
}): ReactNode {
  const { column, index, left, width } = placed;
  const order = sort?.column === column.id ? (sort.descending ? 'descending' : 'ascending') : undefined;
  return (
    <div
      role="columnheader"
      className={alignment(column)}
      style={{ left, width }}
      aria-colindex={index + 2}
      aria-sort={order}
      title={column.meaning}
      onClick={onSort}
    >
      <strong>{column.id}</strong>
      <small className="muted">
        {column.unit ?? (column.type === 'time' ? 'UTC' : '')} {order && (order === 'ascending' ? '▲' : '▼')}
      </small>
    </div>
  );
}
