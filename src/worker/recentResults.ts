/** The last results of costly work on open files, within a budget of bytes. The newest stays whatever its size. */
const BUDGET_BYTES = 120e6;
const MAX_RESULTS = 64;

interface Result {
  readonly file: number;
  readonly value: unknown;
  readonly bytes: number;
}

const results = new Map<string, Result>();

/** `key` must tell all that the result depends on, and results under like keys must be of one type. */
export async function remembered<T>(
  file: number,
  key: readonly unknown[],
  compute: () => Promise<T>,
  bytesOf: (value: T) => number,
): Promise<T> {
  const name = JSON.stringify([file, key]);
  const known = results.get(name);
  const value = known ? (known.value as T) : await compute();
  results.delete(name);
  results.set(name, known ?? { file, value, bytes: bytesOf(value) });
  let total = [...results.values()].reduce((sum, { bytes }) => sum + bytes, 0);
  for (const [oldest, { bytes }] of results) {
    if (oldest === name || (total <= BUDGET_BYTES && results.size <= MAX_RESULTS)) break;
    results.delete(oldest);
    total -= bytes;
  }
  return value;
}

export function forgetFile(file: number): void {
  for (const [name, result] of results) if (result.file === file) results.delete(name);
}
