import type { DeliveryFiles } from '../../archive/model.ts';
import { UserError } from '../../core/job.ts';
import { blobSource } from '../blobSource.ts';

export interface PlacedFile {
  readonly path: string;
  readonly file: File;
}

export function deliveryFiles(placed: readonly PlacedFile[]): DeliveryFiles {
  const byPath = new Map(placed.map(({ path, file }) => [path, file]));
  return {
    entries: placed.map(({ path, file }) => ({ path, size: file.size })),
    open(path) {
      const file = byPath.get(path);
      return file
        ? Promise.resolve(blobSource(file, file.name))
        : Promise.reject(new UserError(`The delivery has no file ${path}.`));
    },
  };
}
