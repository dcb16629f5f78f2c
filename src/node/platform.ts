/** Node, as the commands and the library use it. */
import { stat } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import type { Platform } from '../library/host.ts';
import { gather } from './delivery/gather.ts';
import { blobSource } from './delivery/places.ts';
import { startValidator } from './delivery/validator.ts';
import { diskFolder } from './diskFolder.ts';
import type { FileSource } from './fileSource.ts';

/** SPICE takes a path from the working directory, and archives mean it from the meta-kernel. */
async function findKernel(path: string, metaKernel: string): Promise<string | undefined> {
  for (const place of [resolve(dirname(metaKernel), path), resolve(path)]) {
    if ((await stat(place).catch(() => null))?.isFile()) return place;
  }
  return undefined;
}

/** `open` decides how long a file's handle is held. */
export function nodePlatform(open: (path: string) => Promise<FileSource>): Platform {
  return {
    disk: { gather, open, findKernel, folderAround: (path) => diskFolder(dirname(path), open) },
    blobSource,
    inspectAll: async (...work) => (await import('./delivery/inspectAll.ts')).inspectAll(...work),
    startValidator,
  };
}
