import type { ReactNode } from 'react';
import type { SortOrder } from '../../core/table/sort.ts';
import type { DateStyle } from '../../core/time/instant.ts';
import type { Cell } from '../../worker/rows.ts';
import { timeText } from '../controls/timeText.ts';
import type { PlacedColumn } from './gridColumns.ts';

function alignment({ column }: PlacedColumn): string {
  return column.type === 'text' || column.type === 'time' || column.codes ? 'cell' : 'cell number';
}

interface GridCellProps {
  placed: PlacedColumn;
  cell?: Cell;
  selected: boolean;
  /** Set on the cell under the cursor. */
  cursorId?: string;
  dateStyle: DateStyle;
  onPress: (extend: boolean) => void;
}

export function GridCell({ placed, cell, selected, cursorId, dateStyle, onPress }: GridCellProps): ReactNode {
  const { column, index, left, width } = placed;
  const aside = cell?.words ?? cell?.unit;
  return (
    <div
      role="gridcell"
      id={cursorId}
      className={cell?.words ? 'cell' : alignment(placed)}
      style={{ left, width }}
      aria-colindex={index + 2}
      aria-selected={selected}
      data-column={column.id}
      title={cell?.words}
      onMouseDown={(event) => onPress(event.shiftKey)}
    >
      {cell?.text === null && <em className="muted">missing</em>}
      {cell?.text && (column.type === 'time' ? timeText(cell.text, dateStyle) : cell.text)}
      {aside && <span className="muted"> {aside}</span>}
    </div>
  );
}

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
      className={alignment(placed)}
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
