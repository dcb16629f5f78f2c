/** Paths within a delivery: relative, with "/". */

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** With its closing "/", and empty at the top, so that a name can be appended. */
export function directoryOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}
