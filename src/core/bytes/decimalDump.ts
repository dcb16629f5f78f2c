/** The decimal dumps of `od`, which would pass for hex or octal. It pads only these with blanks, and not with zeros. */

/** By the width of a column, with the blank before it: `-t u1`, `d1`, `u2`, `d2`, `u4` and `d4`. */
const WORD_BYTES: Readonly<Partial<Record<number, number>>> = { 4: 1, 5: 1, 6: 2, 7: 2, 11: 4, 12: 4 };
const LINE = /^([\da-f]{6,})?( [ \d-]*\d) *$/i;
const CELL = / +(?:0|-?[1-9]\d*)/g;

/** The lines with their words in hex. Null unless they are decimal beyond doubt. */
export function decimalAsHex(lines: readonly string[]): string[] | null {
  const matches = lines.map((line) => LINE.exec(line));
  const cells = matches.map((match) => match?.[2].match(CELL) ?? []);
  const all = cells.flat();
  const width = all.at(0)?.length ?? 0;
  const bytes = WORD_BYTES[width];
  const isWhole = (line: string, n: number): boolean =>
    matches[n] ? cells[n].length * width === matches[n][2].length : !/\S\s+\S/.test(line);
  if (!bytes || !lines.every(isWhole) || all.some((cell) => cell.length !== width)) return null;
  const isOtherBase = (cell: string): boolean =>
    width === 5 ? /^ \d{4}$/.test(cell) : width !== 6 && width !== 11 && /^ [0-7]+$/.test(cell);
  const fits = (cell: string): boolean => +cell >= -(256 ** bytes) / 2 && +cell < 256 ** bytes;
  if (all.every(isOtherBase) || !all.every(fits)) return null;
  const hex = (cell: string): string =>
    ` ${((+cell + 256 ** bytes) % 256 ** bytes).toString(16).padStart(2 * bytes, '0')}`;
  return lines.map((line, n) => (matches[n] ? (matches[n].at(1) ?? '') + cells[n].map(hex).join('') : line));
}

/** Bytes of 100 to 255 without an 8 or a 9 look the same in both bases. */
export function mayBeDecimal(octalBytes: Uint8Array): boolean {
  return octalBytes.length > 0 && octalBytes.every((byte) => byte >= 0o100 && byte <= 0o255);
}
