import type { DeliveryFiles } from '../archive/model.ts';
import { UserError } from '../core/job.ts';
import { nameOf } from '../core/paths.ts';
import type { Disk, PlacedFile, Platform } from './host.ts';

type Opener = Pick<Platform, 'blobSource'> & { readonly disk?: Pick<Disk, 'open'> };

export function diskOf<D>({ disk }: { readonly disk?: D }, path: string): D {
  if (disk) return disk;
  throw new UserError(`"${path}" is a path, which a browser cannot open. Give a File, a Blob or bytes.`);
}

export function filesAt(opener: Opener, placed: readonly PlacedFile[]): DeliveryFiles {
  const places = new Map(placed.map(({ path, place }) => [path, place]));
  return {
    entries: placed.map(({ path, size }) => ({ path, size })),
    async open(path) {
      const place = places.get(path);
      if (place === undefined) throw new UserError(`The delivery has no file ${path}.`);
      return typeof place === 'string' ? diskOf(opener, place).open(place) : opener.blobSource(place, nameOf(path));
    },
  };
}

/** The paths on disk of those that lie there. */
export function diskPaths(placed: readonly PlacedFile[]): string[] {
  return placed.flatMap(({ place }) => (typeof place === 'string' ? [place] : []));
}

export function underFolder(folder: string, placed: readonly PlacedFile[]): PlacedFile[] {
  return placed.map((file) => ({ ...file, path: folder + file.path }));
}
