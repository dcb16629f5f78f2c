import {
  type CSSProperties,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
  useEffect,
  useEffectEvent,
  useMemo,
} from 'react';
import type { TextPage } from '../../worker/text.ts';
import { useVirtualRows } from '../controls/useVirtualRows.tsx';
import { QueryStatus } from '../controls/Wait.tsx';
import { placeAfter } from '../records/gridCursor.ts';
import { selectByte, selectedFields } from '../state/selection.ts';
import { useAnswer } from '../state/useAnswer.ts';
import { byteEvents } from './byteEvents.ts';
import { classesOf, focusOf } from './byteLooks.ts';
import type { ByteSpace } from './byteSpace.ts';

const ROW_HEIGHT = 19;
const CHARACTER_WIDTH = 7.23;
const GAP = 12;
/** Kept in view beyond a selected place, so that what stands there can be read. */
const CHARACTERS_AHEAD = 40;

/** One glyph for each character, so that columns line up and no control character acts. */
function visible(text: string): string {
  return text.replaceAll('\t', '→').replace(/\p{C}/gu, '·');
}

/** A line as runs of characters that look alike. */
function runsOf({ text, byteOffsets }: TextPage['lines'][number], classOf: (offset: number) => string): ReactNode[] {
  const runs: ReactNode[] = [];
  for (let from = 0, to = 1; from < text.length; from = to++) {
    const offset = byteOffsets[from];
    while (to < text.length && classOf(byteOffsets[to]) === classOf(offset)) to++;
    runs.push(
      <span key={from} className={classOf(offset)} data-offset={offset}>
        {visible(text.slice(from, to))}
      </span>,
    );
  }
  return runs;
}

interface TextViewProps {
  space: ByteSpace;
  /** The lines are asked for again when it changes. */
  revision: unknown;
  onHover: (description: string) => void;
}

export function TextView({ space, revision, onHover }: TextViewProps): ReactNode {
  const { ref, selection, size } = space;
  const counting = useAnswer('lineCount', [ref]);
  const count = counting.value ?? 0;
  const rows = useVirtualRows(count, ROW_HEIGHT);
  const query = useAnswer('textPage', count > 0 ? [ref, rows.range.from, rows.range.to] : null, revision);
  const page = query.value;
  const classes = useMemo(() => (page ? classesOf(page, selection) : []), [page, selection]);
  const focus = selection ? focusOf(selection) : null;
  const place = useAnswer('placeInText', focus !== null && count > 0 ? [ref, focus] : null).value;

  const numberWidth = Math.max(3, String(count).length) * CHARACTER_WIDTH + 2 * GAP;
  const longest = Math.max(0, ...(page?.lines.map(({ text }) => text.length) ?? []));
  // Wide enough for the selection even before its line has come.
  const width = numberWidth + Math.max(longest, (place?.column ?? 0) + CHARACTERS_AHEAD) * CHARACTER_WIDTH + GAP;
  const show = useEffectEvent(({ line, column }: NonNullable<typeof place>) => {
    const left = numberWidth + column * CHARACTER_WIDTH;
    const field = selection && selectedFields(selection).at(0);
    const length = field ? field.bitLength / 8 : CHARACTERS_AHEAD;
    rows.showRow(Math.min(line + 1, count - 1));
    rows.showRow(line);
    rows.showPixels(left, left + (length + 2) * CHARACTER_WIDTH, numberWidth);
  });
  useEffect(() => {
    if (rows.ready && place) show(place);
  }, [rows.ready, place]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const here = { position: place?.line ?? 0, column: place?.column ?? 0 };
    const next = placeAfter(event.key, here, { rows: count, columns: longest + 1, pageRows: rows.visibleRows });
    if (!next) return;
    event.preventDefault();
    const line = page?.lines[next.position - page.firstLine];
    if (line) void selectByte(ref, Math.min(line.byteOffsets[Math.min(next.column, line.text.length)], size - 1));
    else void selectByte(ref, event.key === 'End' ? size - 1 : event.key === 'Home' ? 0 : (focus ?? 0));
  };
  const renderRow = (row: number, style: CSSProperties): ReactElement => {
    const line = page?.lines[row - page.firstLine];
    return (
      <div className="hex-row" style={{ ...style, minWidth: width }}>
        <span className={row === place?.line ? 'address current' : 'address muted'} style={{ width: numberWidth }}>
          {row + 1}
        </span>
        <span className="line">
          {line && runsOf(line, (offset) => (classes.at(offset - page.start) ?? '').replace(' chosen', ''))}
        </span>
      </div>
    );
  };
  if (query.failure) return <QueryStatus label="Reading" query={query} />;
  return (
    <div className="hex stack fill mono" {...byteEvents(ref, page, onHover)}>
      <QueryStatus label="Finding lines" query={counting} />
      {rows.render({ role: 'group', 'aria-label': 'The file as text', onKeyDown }, width, renderRow)}
    </div>
  );
}
