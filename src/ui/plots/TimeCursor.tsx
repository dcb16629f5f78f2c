import type { ReactNode } from 'react';
import { create } from 'zustand';
import type { Picture } from '../../pictures/picture.ts';
import type { Size } from '../controls/useSize.ts';
import type { Spot } from './picking.ts';
import { Readout } from './Readout.tsx';

/** The time under the mouse, which every plot against time marks. */
export const useSharedCursor = create<{ readonly stamp: number | null }>(() => ({ stamp: null }));

const REACH_PIXELS = 4;

/** The shared cursor's line, and the value of whichever of `spots` lies on it. */
export function TimeCursor({
  picture,
  spots,
  within,
}: {
  picture: Picture;
  spots: readonly Spot[];
  within: Size;
}): ReactNode {
  const { stamp } = useSharedCursor();
  const [first, last] = picture.x;
  if (stamp === null || stamp < first || stamp > last) return null;
  const left = ((stamp - first) / (last - first)) * within.width;
  const nearest = spots
    .filter((spot) => Math.abs(spot.left - left) < REACH_PIXELS)
    .sort((a, b) => Math.abs(a.left - left) - Math.abs(b.left - left))
    .at(0);
  return (
    <>
      <div className="time-cursor" style={{ left }} />
      {nearest && <Readout picture={picture} spot={nearest} within={within} />}
    </>
  );
}
