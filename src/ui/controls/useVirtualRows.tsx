import {
  type AriaAttributes,
  type CSSProperties,
  type KeyboardEventHandler,
  type ReactElement,
  type ReactNode,
  type UIEvent,
  useRef,
  useState,
} from 'react';
import { List, type ListImperativeAPI, type RowComponentProps } from 'react-window';
import type { RowRange } from '../../core/table/table.ts';
import { afterScroll, type ScrollState, scrolledTo, topShowing, WINDOW_ROWS } from './scrollWindow.ts';

type RenderRow = (row: number, style: CSSProperties) => ReactElement;

/** Of the element that scrolls, which takes the keyboard's focus. */
type ListAttributes = AriaAttributes & { role: string; onKeyDown?: KeyboardEventHandler };

export interface VirtualRows {
  /** The rows in view, rounded outwards to whole pages so that it changes seldom. */
  readonly range: RowRange;
  /** The pane has been laid out, and can be scrolled. */
  readonly ready: boolean;
  readonly left: number;
  readonly width: number;
  readonly visibleRows: number;
  readonly showRow: (row: number) => void;
  /** Scrolls sideways to these pixels, of which the first `covered` of the pane are hidden. */
  readonly showPixels: (start: number, end: number, covered: number) => void;
  readonly render: (attributes: ListAttributes, rowWidth: number | string, renderRow: RenderRow) => ReactNode;
}

const PAGE_ROWS = 16;

function Row({
  index,
  style,
  base,
  renderRow,
}: RowComponentProps<{ base: number; renderRow: RenderRow }>): ReactElement {
  return renderRow(base + index, style);
}

/** Any number of rows of one height. */
export function useVirtualRows(rowCount: number, rowHeight: number): VirtualRows {
  const [list, setList] = useState<ListImperativeAPI | null>(null);
  const scroll = useRef<ScrollState>({ base: 0, top: 0 });
  const [wantedBase, setBase] = useState(0);
  const [page, setPage] = useState(0);
  const [left, setLeft] = useState(0);
  const [{ width, height }, setSize] = useState({ width: 0, height: 0 });
  const base = Math.min(wantedBase, Math.max(0, rowCount - WINDOW_ROWS));

  const apply = (element: HTMLElement, state: ScrollState): void => {
    scroll.current = state;
    if (Math.abs(element.scrollTop - state.top * rowHeight) >= 1) element.scrollTo({ top: state.top * rowHeight });
    setBase(state.base);
    setPage(Math.floor((state.base + state.top) / PAGE_ROWS));
  };
  const onScroll = ({ currentTarget: element }: UIEvent<HTMLElement>): void => {
    apply(element, afterScroll(scroll.current, element.scrollTop / rowHeight, rowCount));
    setLeft(element.scrollLeft);
  };

  const to = Math.min(rowCount, (page + 2 + Math.ceil(height / rowHeight / PAGE_ROWS)) * PAGE_ROWS);
  return {
    range: { from: Math.min(Math.max(0, page - 1) * PAGE_ROWS, to), to },
    ready: height > 0 && !!list?.element,
    left,
    width,
    visibleRows: Math.max(1, Math.floor(height / rowHeight)),
    showRow: (row) => {
      if (!list?.element) return;
      const top = scroll.current.base + list.element.scrollTop / rowHeight;
      const wanted = topShowing(row, top, list.element.clientHeight / rowHeight, rowCount);
      if (wanted !== top) apply(list.element, scrolledTo(wanted, rowCount));
    },
    showPixels: (start, end, covered) => {
      if (!list?.element) return;
      const { scrollLeft, clientWidth } = list.element;
      list.element.scrollTo({ left: Math.min(start - covered, Math.max(scrollLeft, end - clientWidth)) });
    },
    render: (attributes, rowWidth, renderRow) => (
      <List
        listRef={setList}
        {...attributes}
        tabIndex={0}
        className={left > 0 ? 'fill scrolled-sideways' : 'fill'}
        style={{ overflow: 'auto', overflowAnchor: 'none', contain: 'strict' }}
        rowComponent={Row}
        rowCount={Math.min(rowCount, WINDOW_ROWS)}
        rowHeight={rowHeight}
        rowProps={{ base, renderRow }}
        onScroll={onScroll}
        onResize={setSize}
      >
        <div aria-hidden style={{ width: rowWidth, height: 1, marginBottom: -1 }} />
      </List>
    ),
  };
}
