/** How wide the table's columns are, and which are in view. */
import type { Column } from '../../core/table/table.ts';
import type { Cell, CellPage } from '../../worker/rows.ts';

export type Widths = Readonly<Partial<Record<string, number>>>;

export interface PlacedColumn {
  readonly column: Column;
  readonly index: number;
  readonly left: number;
  readonly width: number;
}

const PADDING = 18;
const MAX_WORDS_WIDTH = 240;
const MAX_TEXT_WIDTH = 900;
/** Columns are drawn and fetched for this many pixels past the view, in steps of as many. */
const STEP = 160;

let ruler: CanvasRenderingContext2D | null | undefined;
/** Asked for once, since asking makes the browser work out all styles. */
let family: string | undefined;

/** Digits are measured as zeros, since the page's figures are all of one width. */
export function textWidth(text: string, weight = 400): number {
  ruler ??= document.createElement('canvas').getContext('2d');
  if (!ruler) return text.length * 8;
  family ??= getComputedStyle(document.body).fontFamily;
  ruler.font = `${weight} 12.5px ${family}`;
  return Math.ceil(ruler.measureText(text.replace(/[\d-]/g, '0')).width * 1.03);
}

/** Widens columns to the cells of a page, and never narrows them: no digit is cut, and the table holds still. */
export function widened(widths: Widths, page: CellPage): Widths {
  const lengthOf = ({ text, words = '', unit = '' }: Cell): number =>
    (text ?? 'missing').length + words.length + unit.length;
  const longest = new Map<string, Cell>();
  for (const { cells } of page.rows) {
    for (const [id, cell] of Object.entries(cells)) {
      if (cell && lengthOf(cell) > lengthOf(longest.get(id) ?? { text: '' })) longest.set(id, cell);
    }
  }
  const result = { ...widths };
  for (const [id, { text, words, unit }] of longest) {
    const extra = Math.min(MAX_WORDS_WIDTH, textWidth([words, unit].map((part) => (part ? `  ${part}` : '')).join('')));
    result[id] = Math.max(result[id] ?? 0, Math.min(MAX_TEXT_WIDTH, textWidth(text ?? 'missing')) + extra);
  }
  return result;
}

const headingWidths = new Map<string, number>();

function headingWidth({ id, unit = '' }: Column): number {
  const key = `${id} ${unit}`;
  if (!headingWidths.has(key)) headingWidths.set(key, Math.max(textWidth(id, 600), textWidth(`${unit} ▲`)));
  return headingWidths.get(key) ?? 0;
}

export function placeColumns(columns: readonly Column[], widths: Widths, start: number): PlacedColumn[] {
  let right = start;
  return columns.map((column, index) => {
    const width = Math.max(headingWidth(column), widths[column.id] ?? 0) + PADDING;
    right += width;
    return { column, index, left: right - width, width };
  });
}

export function columnsInView(placed: readonly PlacedColumn[], left: number, width: number): PlacedColumn[] {
  const from = (Math.floor(left / STEP) - 1) * STEP;
  return placed.filter((column) => column.left + column.width > from && column.left < from + width + 3 * STEP);
}
