/** The last results of costly work on open files, within a budget of bytes. The newest stays whatever its size. */
const BUDGET_BYTES = 120e6;
const MAX_RESULTS = 64;

interface Result {
  readonly files: readonly number[];
  readonly value: unknown;
  readonly bytes: number;
}

const results = new Map<string, Result>();
/** Work leaves this when one of its files is closed, and its result is then not kept. */
const underWay = new Set<Pick<Result, 'files'>>();

function keep(name: string, result: Result): void {
  results.delete(name);
  results.set(name, result);
  let total = [...results.values()].reduce((sum, { bytes }) => sum + bytes, 0);
  for (const [oldest, { bytes }] of results) {
    if (oldest === name || (total <= BUDGET_BYTES && results.size <= MAX_RESULTS)) break;
    results.delete(oldest);
    total -= bytes;
  }
}

/** `key` must tell all else that the result depends on, and results under like keys must be of one type. */
export async function remembered<T>(
  files: readonly number[],
  key: readonly unknown[],
  compute: () => Promise<T>,
  bytesOf: (value: T) => number,
): Promise<T> {
  const name = JSON.stringify([files, key]);
  const known = results.get(name);
  if (known) {
    keep(name, known);
    return known.value as T;
  }
  const work = { files };
  underWay.add(work);
  try {
    const value = await compute();
    if (underWay.has(work)) keep(name, { files, value, bytes: bytesOf(value) });
    return value;
  } finally {
    underWay.delete(work);
  }
}

export function forgetFile(file: number): void {
  for (const [name, { files }] of results) if (files.includes(file)) results.delete(name);
  for (const work of underWay) if (work.files.includes(file)) underWay.delete(work);
}
