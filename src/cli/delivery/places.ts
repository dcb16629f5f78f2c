import { basename } from 'node:path/posix';
import type { DeliveryEntry, DeliveryFiles } from '../../archive/model.ts';
import { heldSource } from '../../formats/shared/gzip/spool.ts';
import { openFileSource, UnreadableFile } from '../fileSource.ts';

/** A file of a delivery, in a form that can be sent to another thread. */
export interface PlacedFile extends DeliveryEntry {
  /** Its path on disk, or its contents out of a zip. */
  readonly place: string | Blob;
}

export function deliveryFiles(placed: readonly PlacedFile[]): DeliveryFiles {
  const places = new Map(placed.map(({ path, place }) => [path, place]));
  return {
    entries: placed.map(({ path, size }) => ({ path, size })),
    async open(path) {
      const place = places.get(path);
      if (place === undefined) throw new UnreadableFile(`The delivery has no file ${path}.`);
      return typeof place === 'string' ? openFileSource(place) : heldSource(basename(path), place);
    },
  };
}
