import { type KeyboardEvent, type MouseEvent, type ReactNode, useRef, useState } from 'react';
import type { Span } from '../../analysis/seriesSet.ts';
import type { SignalPictures } from '../../pictures/signal/signalPictures.ts';
import type { LinePlace } from '../../worker/signal/runTrack.ts';
import { DRAG_PIXELS } from '../plots/Axes.tsx';

/** As shares of the picture, from its lower left corner. */
type Place = readonly [across: number, up: number];

/** As shares of the picture: how far a key moves, and how far a line may be from where the user points. */
const [STEP, LONG_STEP, REACH] = [0.02, 0.1, 0.04];
const MOVES: Partial<Record<string, Place>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowDown: [0, -1],
  ArrowUp: [0, 1],
};

const within = (share: number): number => Math.min(1, Math.max(0, share));
const valueAt = (share: number, [least, greatest]: Span): number => least + share * (greatest - least);

/** The strongest cell just above or below the place, since a pixel is many bins. */
function lineAt({ levels, columns, rows, span, band }: SignalPictures, [across, up]: Place): LinePlace {
  const cellOf = (share: number, count: number): number => Math.min(count - 1, Math.floor(within(share) * count));
  const column = cellOf(across, columns);
  let best = cellOf(up, rows);
  for (let row = cellOf(up - REACH, rows); row <= cellOf(up + REACH, rows); row++)
    if (levels[column * rows + row] > levels[column * rows + best]) best = row;
  return { time: valueAt((column + 0.5) / columns, span), frequency: valueAt((best + 0.5) / rows, band) };
}

function placeOf({ currentTarget, clientX, clientY }: MouseEvent): Place {
  const { left, bottom, width, height } = currentTarget.getBoundingClientRect();
  return [within((clientX - left) / width), within((bottom - clientY) / height)];
}

const takeFocus = (element: HTMLElement | null): void => element?.focus();

/** Cross-hairs over the spectrogram, moved by the mouse or the arrow keys. */
export function LinePointer({
  found,
  onPick,
}: {
  found: SignalPictures;
  onPick: (line: LinePlace) => void;
}): ReactNode {
  const [place, setPlace] = useState<Place>([0.5, 0.5]);
  const pressedAt = useRef([0, 0]);
  const onKeyDown = (event: KeyboardEvent): void => {
    const [move, step] = [MOVES[event.key], event.shiftKey ? LONG_STEP : STEP];
    if (move) setPlace([within(place[0] + move[0] * step), within(place[1] + move[1] * step)]);
    else if (event.key === 'Enter') onPick(lineAt(found, place));
    else return;
    event.preventDefault();
    event.stopPropagation();
  };
  return (
    <div
      ref={takeFocus}
      className="line-pointer"
      role="application"
      aria-label="Point at a line with the arrow keys, and press Enter"
      tabIndex={0}
      onKeyDown={onKeyDown}
      onMouseMove={(event) => setPlace(placeOf(event))}
      onMouseDown={({ clientX, clientY }) => (pressedAt.current = [clientX, clientY])}
      onClick={(event) => {
        const [x, y] = pressedAt.current;
        if (Math.hypot(event.clientX - x, event.clientY - y) < DRAG_PIXELS) onPick(lineAt(found, placeOf(event)));
      }}
    >
      <span style={{ left: `${100 * place[0]}%`, top: 0, bottom: 0 }} />
      <span style={{ bottom: `${100 * place[1]}%`, left: 0, right: 0 }} />
      <output>{Number(valueAt(place[1], found.band).toPrecision(6))} Hz</output>
    </div>
  );
}
