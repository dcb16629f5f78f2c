import {
  type CSSProperties,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
  useEffect,
  useEffectEvent,
  useMemo,
} from 'react';
import { useVirtualRows } from '../controls/useVirtualRows.tsx';
import { QueryStatus } from '../controls/Wait.tsx';
import { selectByte } from '../state/selection.ts';
import { useAnswer } from '../state/useAnswer.ts';
import { byteEvents } from './byteEvents.ts';
import { classesOf, focusOf } from './byteLooks.ts';
import type { ByteSpace } from './byteSpace.ts';
import { RowBytes } from './RowBytes.tsx';

const ROW_HEIGHT = 19;
const BYTE_WIDTH = 21;
const CHARACTER_WIDTH = 7.3;
const GAP = 12;

interface HexViewProps {
  space: ByteSpace;
  /** The bytes are asked for again when it changes. */
  revision: unknown;
  rowBytes: number;
  /** Rows start at offsets that leave this remainder. */
  phase: number;
  onHover: (description: string) => void;
}

export function HexView({ space, revision, rowBytes, phase, onHover }: HexViewProps): ReactNode {
  const { ref, selection, size } = space;
  const lead = (rowBytes - phase) % rowBytes;
  const rows = useVirtualRows(Math.ceil((size + lead) / rowBytes), ROW_HEIGHT);
  const startOf = (row: number): number => Math.min(Math.max(0, row * rowBytes - lead), size);
  const query = useAnswer('bytePage', [ref, startOf(rows.range.from), startOf(rows.range.to)], revision);
  const page = query.value;
  const classes = useMemo(() => (page ? classesOf(page, selection) : []), [page, selection]);

  const addressWidth = Math.max(4, String(size).length) * CHARACTER_WIDTH + 2 * GAP;
  const focus = selection ? focusOf(selection) : null;
  const showByte = useEffectEvent((offset: number) => {
    const row = Math.floor((offset + lead) / rowBytes);
    const left = addressWidth + ((offset + lead) % rowBytes) * BYTE_WIDTH;
    // The next rows too, where a field may go on.
    rows.showRow(row + 2);
    rows.showRow(row);
    rows.showPixels(left, left + 4 * BYTE_WIDTH, addressWidth);
  });
  useEffect(() => {
    if (rows.ready && focus !== null) showByte(focus);
  }, [rows.ready, focus, rowBytes, lead]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const screen = rows.visibleRows * rowBytes;
    const steps: Partial<Record<string, number>> = {
      ArrowLeft: -1,
      ArrowRight: 1,
      ArrowUp: -rowBytes,
      ArrowDown: rowBytes,
      PageUp: -screen,
      PageDown: screen,
      Home: -Infinity,
      End: Infinity,
      Enter: 0,
    };
    const step = steps[event.key];
    if (step === undefined) return;
    event.preventDefault();
    void selectByte(ref, Math.max(0, Math.min((focus ?? 0) + step, size - 1)));
  };

  const width = addressWidth + rowBytes * (BYTE_WIDTH + CHARACTER_WIDTH) + GAP;
  const renderRow = (row: number, style: CSSProperties): ReactElement => {
    const first = row * rowBytes - lead;
    const at = first - (page?.start ?? 0);
    const [from, to] = [at, at + rowBytes].map((edge) => Math.max(0, edge));
    return (
      <div className="hex-row" style={{ ...style, minWidth: width }}>
        <span className="address muted" style={{ width: addressWidth }}>
          {startOf(row)}
        </span>
        <RowBytes
          first={first}
          length={rowBytes}
          blanks={from - at}
          codes={String.fromCharCode(...(page?.bytes.subarray(from, to) ?? []))}
          classes={classes.slice(from, to).join()}
        />
      </div>
    );
  };

  if (query.failure) return <QueryStatus label="Reading" query={query} />;
  return (
    <div className="hex stack fill mono" {...byteEvents(ref, page, onHover)}>
      {rows.render({ role: 'group', 'aria-label': 'The file in hexadecimal', onKeyDown }, width, renderRow)}
    </div>
  );
}
