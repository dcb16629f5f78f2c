/**
 * Browsers cap an element's height, so a long list scrolls within a window of rows that is re-based over the real
 * ones. Small moves go row for row; a drag of the scrollbar maps onto the whole. All positions here are in rows.
 */
export const WINDOW_ROWS = 200_000;
/** Near either end of the window, its rows are those at that end of the list. */
const MARGIN = 2000;
/** No wheel or key moves this far at once; one pixel of scrollbar does. */
const JUMP = 120;

export interface ScrollState {
  /** The real row that is the window's first. */
  readonly base: number;
  /** The top of the view, within the window. */
  readonly top: number;
}

function baseAt(top: number, rowCount: number): number {
  const share = Math.min(Math.max((top - MARGIN) / (WINDOW_ROWS - 2 * MARGIN), 0), 1);
  return Math.round(share * Math.max(0, rowCount - WINDOW_ROWS));
}

/** The state that puts this real position at the top, with the scrollbar in proportion. */
export function scrolledTo(position: number, rowCount: number): ScrollState {
  const hidden = Math.max(0, rowCount - WINDOW_ROWS);
  const share = Math.min(Math.max((position - MARGIN) / (hidden + WINDOW_ROWS - 2 * MARGIN), 0), 1);
  const base = Math.round(share * hidden);
  return { base, top: position - base };
}

/** The state after the browser has scrolled the window to `top`. Where its `top` differs, the window must follow. */
export function afterScroll(state: ScrollState, top: number, rowCount: number): ScrollState {
  if (Math.abs(top - state.top) > JUMP) return { base: baseAt(top, rowCount), top };
  const nearStart = top < MARGIN / 2 && state.base > 0;
  const nearEnd = top > WINDOW_ROWS - MARGIN / 2 && state.base < rowCount - WINDOW_ROWS;
  return nearStart || nearEnd ? scrolledTo(state.base + top, rowCount) : { base: state.base, top };
}

/** The top that shows a row with the least move, or with the row in the middle where it is far away. */
export function topShowing(row: number, top: number, visibleRows: number, rowCount: number): number {
  const isFar = row < top - visibleRows || row > top + 2 * visibleRows;
  const wanted = isFar ? row - Math.floor(visibleRows / 3) : Math.min(row, Math.max(top, row + 1 - visibleRows));
  return Math.max(0, Math.min(wanted, rowCount - visibleRows));
}
