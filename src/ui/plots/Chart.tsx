import { type KeyboardEvent, type MouseEvent, type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import type { Span } from '../../analysis/seriesSet.ts';
import type { Picture } from '../../pictures/picture.ts';
import type { Size } from '../controls/useSize.ts';
import { reveal, selectCell } from '../state/selection.ts';
import { useWorkspace } from '../state/workspace.ts';
import { Axes, DRAG_PIXELS, innerSize } from './Axes.tsx';
import { paintCurves } from './paint.ts';
import { nearestSpot, type Spot, spotsOf } from './picking.ts';
import { Readout } from './Readout.tsx';
import { TimeCursor, useSharedCursor } from './TimeCursor.tsx';
import { spanAfterKey } from './zoom.ts';

/** A click waits this long, in case it is the first of two. */
const DOUBLE_CLICK_MS = 280;

interface ChartProps {
  title: string;
  picture: Picture;
  size: Size;
  onZoom: (x: Span | null, y: Span | null) => void;
  onReset: () => void;
}

function openRecord({ curve, row }: Spot): void {
  if (!Number.isNaN(row)) void reveal(curve.file, selectCell(curve, row, curve.column));
}

/** A picture that answers the mouse and the keys. */
export function Chart({ title, picture, size, onZoom, onReset }: ChartProps): ReactNode {
  const inner = innerSize(size, picture.narrow);
  const spots = useMemo(() => spotsOf(picture, innerSize(size, picture.narrow)), [picture, size]);
  const [pointed, setPointed] = useState<Spot>();
  const spot = pointed && picture.curves.includes(pointed.curve) ? pointed : undefined;
  const files = useWorkspace((workspace) => workspace.files);
  const selected = spots.find(({ curve, row }) =>
    files.some(
      ({ id, selection }) =>
        id === curve.file && selection?.record?.row === row && selection.record.table === curve.table,
    ),
  );
  const pressedAt = useRef([0, 0]);
  const click = useRef<number>(undefined);
  useEffect(
    () => () => {
      clearTimeout(click.current);
      useSharedCursor.setState({ stamp: null });
    },
    [],
  );

  const spotAt = ({ currentTarget, clientX, clientY }: MouseEvent): Spot | undefined => {
    const { left, top } = currentTarget.getBoundingClientRect();
    return nearestSpot(spots, clientX - left, clientY - top);
  };
  const isTimed = picture.xAxis.scale === 'time';
  const onMouseMove = (event: MouseEvent): void => {
    const near = event.buttons ? undefined : spotAt(event);
    const share = (event.clientX - event.currentTarget.getBoundingClientRect().left) / inner.width;
    setPointed(near);
    if (isTimed) useSharedCursor.setState({ stamp: near?.x ?? picture.x[0] + share * (picture.x[1] - picture.x[0]) });
  };
  const onMouseLeave = (): void => {
    setPointed(undefined);
    useSharedCursor.setState({ stamp: null });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.ctrlKey || event.metaKey) return;
    const span = spanAfterKey(event.key, picture.x);
    const step = { ',': -1, '.': 1 }[event.key];
    if (span) onZoom(span, null);
    else if (span === null) onReset();
    else if (step) setPointed(spots.at(((spot ? spots.indexOf(spot) : Math.min(0, -step)) + step) % spots.length));
    else if (event.key === 'Enter' && spot) openRecord(spot);
    else return;
    event.preventDefault();
  };
  return (
    <Axes
      size={size}
      scales={picture}
      paint={(context, box, scale) => paintCurves(context, picture, box, scale)}
      onZoom={onZoom}
    >
      <div
        className={spot ? 'plot-area pointing' : 'plot-area'}
        role="application"
        aria-label={`Plot of ${title}`}
        tabIndex={0}
        onKeyDown={onKeyDown}
        onMouseMove={onMouseMove}
        onMouseLeave={onMouseLeave}
        onMouseDown={({ clientX, clientY }) => (pressedAt.current = [clientX, clientY])}
        onClick={(event) => {
          const [x, y] = pressedAt.current;
          if (Math.hypot(event.clientX - x, event.clientY - y) >= DRAG_PIXELS) return;
          const clicked = spotAt(event);
          clearTimeout(click.current);
          if (event.detail > 1) onReset();
          else if (clicked) click.current = window.setTimeout(() => openRecord(clicked), DOUBLE_CLICK_MS);
        }}
      >
        {isTimed && <TimeCursor picture={picture} spots={spot ? [] : spots} within={inner} />}
        {selected && <div className="spot selected" style={{ left: selected.left, top: selected.top }} />}
        {spot && <Readout picture={picture} spot={spot} within={inner} />}
      </div>
    </Axes>
  );
}
