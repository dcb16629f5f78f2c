/**
 * How many values fall into each of `binCount` equal bins. A bin holds its lower edge, and the last its upper edge
 * too. NaN and values outside the span are left out. A span of no width has its values in the middle bin.
 */
export function histogram(
  values: Float64Array,
  [least, greatest]: readonly [least: number, greatest: number],
  binCount: number,
): Float64Array {
  const counts = new Float64Array(binCount);
  const width = greatest - least;
  for (const value of values) {
    if (!(value >= least && value <= greatest)) continue;
    const place = width > 0 ? ((value - least) * binCount) / width : binCount / 2;
    counts[Math.min(Math.floor(place), binCount - 1)]++;
  }
  return counts;
}
