/** Paths within a delivery: relative, with "/". */
import { directoryOf, nameOf } from '../core/paths.ts';

/** A path's own directory and those above it, nearest first. */
export function directoriesAbove(path: string): string[] {
  const directories = [directoryOf(path)];
  for (let [last] = directories; last !== ''; directories.push(last)) last = directoryOf(last.slice(0, -1));
  return directories;
}

/** In lower case, without the extension and whatever a browser or gzip added to it. */
export function stemOf(path: string): string {
  const name = nameOf(path).toLowerCase();
  return directoryOf(path).toLowerCase() + name.replace(/(?<=.)\.[^.]*(\.txt|\.gz)*$/, '');
}

/** By code unit, so that no locale changes the order. */
export function inOrder(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}
