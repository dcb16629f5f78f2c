import { type CSSProperties, type KeyboardEvent, type ReactElement, type ReactNode, useId, useState } from 'react';
import type { SortOrder } from '../../core/table/sort.ts';
import type { Column } from '../../core/table/table.ts';
import { counted, grouped } from '../../core/wording.ts';
import { ask } from '../../worker/client.ts';
import type { CellPage, TableView } from '../../worker/rows.ts';
import { useVirtualRows } from '../controls/useVirtualRows.tsx';
import { QueryStatus } from '../controls/Wait.tsx';
import { selectCell, selectPosition } from '../state/selection.ts';
import { useSettings } from '../state/settings.ts';
import { announce, runTask } from '../state/tasks.ts';
import { useAnswer } from '../state/useAnswer.ts';
import type { Selection } from '../state/workspace.ts';
import { ColumnHeading, GridCell } from './GridCell.tsx';
import { columnsInView, placeColumns, textWidth, widened, type Widths } from './gridColumns.ts';
import { blockOf, cursorAt, type GridCursor, placeAfter } from './gridCursor.ts';
import { useFollowing } from './useFollowing.ts';

const ROW_HEIGHT = 22;
const MAX_COPIED_CELLS = 2_000_000;

interface RecordGridProps {
  view: TableView;
  title: string;
  rowCount: number;
  /** The greatest row number, whatever the filter. */
  lastRow: number;
  columns: readonly Column[];
  selection?: Selection;
  cursor: GridCursor | null;
  setCursor: (cursor: GridCursor | null) => void;
  onSort: (sort: SortOrder | null) => void;
}

function copyBlock(view: TableView, columns: readonly Column[], cursor: GridCursor): void {
  const { first, last } = blockOf(cursor);
  const ids = columns.slice(first.column, last.column + 1).map(({ id }) => id);
  const positions = { from: first.position, to: last.position + 1 };
  const cells = ids.length * (positions.to - positions.from);
  runTask('Copying', async (watch) => {
    if (cells > MAX_COPIED_CELLS) throw new Error(`${grouped(cells)} cells are too many to copy. Use Export.`);
    const text = ask('exportRows', [view, { columns: ids, positions, format: 'tsv', header: false }], watch).then(
      async (lines) => new Blob([(await lines.text()).replace(/\r?\n$/, '')], { type: 'text/plain' }),
    );
    // Firefox refuses a write that starts more than five seconds after the key, so it starts before the text is there.
    await Promise.all([text, navigator.clipboard.write([new ClipboardItem({ 'text/plain': text })])]);
    announce(`Copied ${counted(cells, 'cell')}.`);
  });
}

export function RecordGrid(props: RecordGridProps): ReactNode {
  const { view, title, rowCount, lastRow, columns, selection, cursor, setCursor, onSort } = props;
  const cursorId = useId();
  const dateStyle = useSettings((settings) => settings.dateStyle);
  const rows = useVirtualRows(rowCount, ROW_HEIGHT);
  const [measured, setMeasured] = useState<{ page?: CellPage; widths: Widths }>({ widths: {} });

  const gutter = textWidth(grouped(Math.max(lastRow, 999))) + 18;
  const placed = placeColumns(columns, measured.widths, gutter);
  const inView = columnsInView(placed, rows.left, rows.width);
  const width = placed.reduce((sum, column) => sum + column.width, gutter);
  const query = useAnswer('cells', rowCount > 0 ? [view, rows.range, inView.map(({ column }) => column.id)] : null);
  const page = query.value;
  if (page && page !== measured.page) setMeasured({ page, widths: widened(measured.widths, page) });

  const show = (next: GridCursor): void => {
    const { left, width: columnWidth } = placed[next.column];
    setCursor(next);
    rows.showRow(next.position);
    rows.showPixels(left, left + columnWidth, gutter);
  };
  const moveTo = (next: GridCursor): void => {
    show(next);
    void selectPosition(view, next.position, columns[next.column].id);
  };
  const sortBy = ({ id }: Column): void =>
    onSort(
      view.sort?.column === id && view.sort.descending ? null : { column: id, descending: view.sort?.column === id },
    );

  const keptColumn = Math.min(cursor?.column ?? 0, columns.length - 1);
  useFollowing(view, rows.ready && rowCount > 0, selection, {
    onFirstVisit: () => void selectCell(view, 0, (columns.find(({ type }) => type === 'decimal') ?? columns[0]).id),
    onNewOrder: () => moveTo(cursorAt({ position: 0, column: keptColumn })),
    onSelected: (position, id) => {
      const column = columns.findIndex((candidate) => candidate.id === id);
      if (position < 0) setCursor(null);
      else show(cursorAt({ position, column: column >= 0 ? column : keptColumn }));
    },
  });

  const onKeyDown = (event: KeyboardEvent): void => {
    if (rowCount === 0) return;
    const here = cursor ?? cursorAt({ position: 0, column: 0 });
    const command = event.ctrlKey || event.metaKey;
    const next = placeAfter(event.key, here, { rows: rowCount, columns: columns.length, pageRows: rows.visibleRows });
    if (next) moveTo(cursorAt(next, event.shiftKey ? here.anchor : next));
    else if (command && event.key === 'c') copyBlock(view, columns, here);
    else if (command && event.key === 'a')
      setCursor(cursorAt({ position: 0, column: 0 }, { position: rowCount - 1, column: columns.length - 1 }));
    else if (!command && event.key === 's') sortBy(columns[Math.min(here.column, columns.length - 1)]);
    else return;
    event.preventDefault();
  };

  const block = cursor && blockOf(cursor);
  const renderRow = (position: number, style: CSSProperties): ReactElement => {
    const { row, cells } = page?.rows[position - page.from] ?? {};
    const inBlock = !!block && position >= block.first.position && position <= block.last.position;
    return (
      <div
        role="row"
        className={inBlock ? 'row current' : 'row'}
        style={{ ...style, minWidth: width }}
        aria-rowindex={position + 2}
        onMouseDown={({ target, shiftKey }) => {
          const id = (target as Element).closest<HTMLElement>('[data-column]')?.dataset.column;
          const column = columns.findIndex((candidate) => candidate.id === id);
          if (column >= 0) moveTo(cursorAt({ position, column }, shiftKey ? cursor?.anchor : undefined));
        }}
      >
        <div
          role="rowheader"
          className="gutter muted"
          style={{ width: gutter, marginRight: (inView.at(0)?.left ?? gutter) - gutter }}
        >
          {row === undefined ? '…' : grouped(row)}
        </div>
        {inView.map((column) => (
          <GridCell
            key={column.column.id}
            column={column.column}
            index={column.index}
            width={column.width}
            {...cells?.[column.column.id]}
            selected={inBlock && column.index >= block.first.column && column.index <= block.last.column}
            cursorId={cursor?.position === position && cursor.column === column.index ? cursorId : undefined}
            dateStyle={dateStyle}
          />
        ))}
      </div>
    );
  };

  if (query.failure) return <QueryStatus label="Reading" query={query} />;
  return (
    <div
      role="grid"
      className="grid stack"
      tabIndex={0}
      aria-label={title}
      aria-rowcount={rowCount + 1}
      aria-colcount={columns.length + 1}
      aria-multiselectable
      aria-activedescendant={
        cursor && rows.range.from <= cursor.position && cursor.position < rows.range.to ? cursorId : undefined
      }
      onKeyDown={onKeyDown}
    >
      <div role="row" className="headings" aria-rowindex={1}>
        <div
          role="columnheader"
          className="gutter muted"
          style={{ width: gutter }}
          title="Rows count from 0, in file order."
        >
          row
        </div>
        {inView.map((column) => (
          <ColumnHeading
            key={column.column.id}
            placed={{ ...column, left: column.left - rows.left }}
            sort={view.sort}
            onSort={() => sortBy(column.column)}
          />
        ))}
      </div>
      {rows.render({ role: 'rowgroup' }, width, renderRow)}
    </div>
  );
}
