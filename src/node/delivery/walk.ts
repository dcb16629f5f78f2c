/** The files under a folder. The walk never leaves it, and goes on past what it cannot read. */
import { readdirSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, join, relative, sep } from 'node:path';
import { KINDS } from '../../archive/findingKinds.ts';
import type { DeliveryFinding } from '../../archive/model.ts';
import { type FindingKind, FindingLog, kind } from '../../core/findings.ts';
import { MAX_FOLDER_FILES, tooManyFiles } from '../../core/folderLimit.ts';
import { isSystemClutter } from '../../core/paths.ts';
import type { PlacedFile } from '../../library/host.ts';
import { UnreadableFile } from '../fileSource.ts';
import { systemCode, systemReason } from '../systemError.ts';

export const LINK_KINDS = {
  loop: kind('link_loop', 'warning', 'A symbolic link leads round in a loop'),
  outside: kind('link_outside', 'warning', 'A symbolic link leads out of the delivery'),
  alias: kind('link_to_folder', 'note', 'A symbolic link gives a folder a second name'),
};

export interface Tree {
  readonly placed: PlacedFile[];
  readonly findings: DeliveryFinding[];
}

export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return !isAbsolute(way) && way.split(sep)[0] !== '..';
}

/** Each path starts with `prefix`. */
export function walk(folder: string, prefix: string): Tree {
  const placed: PlacedFile[] = [];
  const findings = new FindingLog();
  const add = (fault: FindingKind, path: string, clause: string): void =>
    findings.add(fault, null, () => `${path} ${clause}.`, path);

  function visit(directory: string, start: string, root: string): void {
    const entries = readdirSync(directory, { withFileTypes: true }).filter(({ name }) => !isSystemClutter(name));
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      if (placed.length > MAX_FOLDER_FILES) return;
      const [place, path] = [join(directory, entry.name), start + entry.name];
      try {
        const target = entry.isSymbolicLink() ? realpathSync(place) : place;
        if (entry.isSymbolicLink() && !isWithin(root, target)) {
          add(LINK_KINDS.outside, path, 'is a symbolic link to a place outside the delivery. It is not followed');
          continue;
        }
        const stats = statSync(target);
        if (stats.isFile()) placed.push({ path, size: stats.size, place });
        else if (entry.isDirectory()) visit(place, `${path}/`, root);
        else if (!stats.isDirectory())
          add(KINDS.unreadable, path, 'cannot be read: it is a pipe, a socket or a device');
        else if (isWithin(target, directory))
          add(LINK_KINDS.loop, path, 'is a symbolic link to a folder that holds it. It is not followed');
        else
          add(
            LINK_KINDS.alias,
            path,
            `is a symbolic link to ${relative(root, target)}, which is checked under that name only`,
          );
      } catch (error) {
        if (systemCode(error) === 'ELOOP')
          add(LINK_KINDS.loop, path, 'is a symbolic link that leads only to links, without end');
        else if (entry.name.includes('\ufffd')) add(KINDS.unreadable, path, 'cannot be read: its name is not UTF-8');
        else add(KINDS.unreadable, path, `cannot be read: ${systemReason(error)}`);
      }
    }
  }

  try {
    const root = realpathSync(folder);
    visit(root, prefix, root);
  } catch (error) {
    throw new UnreadableFile(`Cannot read ${folder}: ${systemReason(error)}.`);
  }
  if (placed.length > MAX_FOLDER_FILES) throw tooManyFiles(folder);
  return { placed, findings: findings.list() };
}
