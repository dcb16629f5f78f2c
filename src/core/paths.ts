/** Paths within a delivery: relative, with "/". */

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** With its closing "/", and empty at the top, so that a name can be appended. */
export function directoryOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}

const CLUTTER = /(^|\/)(\.DS_Store|Thumbs\.db|__MACOSX)(\/|$)/;

/** What macOS and Windows add to folders and zips, and all within it. It is no part of a delivery. */
export function isSystemClutter(path: string): boolean {
  return CLUTTER.test(path);
}
