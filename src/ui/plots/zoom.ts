import type { Span } from '../../analysis/seriesSet.ts';

/** Narrower than this, doubles could not tell its pixels apart. */
export function isDrawable([least, greatest]: Span): boolean {
  return greatest - least > Math.max(Math.abs(least), Math.abs(greatest)) * 1e-14 + 1e-300;
}

/** The span after a key: null to reset, undefined for a key that does not zoom. */
export function spanAfterKey(key: string, [least, greatest]: Span): Span | null | undefined {
  const quarter = (greatest - least) / 4;
  const moves: Partial<Record<string, [number, number]>> = {
    '+': [1, -1],
    '=': [1, -1],
    '-': [-2, 2],
    ArrowLeft: [-1, -1],
    ArrowRight: [1, 1],
  };
  const move = moves[key];
  return key === '0' ? null : move && [least + move[0] * quarter, greatest + move[1] * quarter];
}
