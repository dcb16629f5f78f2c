import type { DeliveryFiles } from '../../archive/model.ts';
import { heldSource } from '../../containers/gzip/spool.ts';
import type { PlacedFile, Platform } from '../../library/host.ts';
import { filesAt } from '../../library/places.ts';
import { type FileSource, openFileSource, reopeningSource } from '../fileSource.ts';

/** For each thread. A format may open every file of its folder, as media calibrations do. */
const MAX_HANDLES = 16;
let handles = 0;

/** Holds its handle until it is closed, unless many others do. */
export async function sparingSource(place: string): Promise<FileSource> {
  if (handles >= MAX_HANDLES) return reopeningSource(place);
  handles++;
  const source = await openFileSource(place).catch((error: unknown) => {
    handles--;
    throw error;
  });
  return { ...source, close: () => source.close().finally(() => handles--) };
}

export const blobSource: Platform['blobSource'] = (blob, name) => heldSource(name, blob);

export function deliveryFiles(placed: readonly PlacedFile[]): DeliveryFiles {
  return filesAt({ blobSource, disk: { open: sparingSource } }, placed);
}
