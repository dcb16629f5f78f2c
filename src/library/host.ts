/** What the shared work asks of its platform, and of whoever waits for it. */
import type { DeliveryEntry, DeliveryFiles, DeliveryFinding } from '../archive/model.ts';
import type { StartValidator } from '../archive/schemas/protocol.ts';
import type { FileSummary } from '../archive/summary.ts';
import type { Folder } from '../core/bytes/folder.ts';
import type { ByteSource } from '../core/bytes/source.ts';
import type { Job } from '../core/job.ts';
import type { OpenOptions } from '../formats/open.ts';

/** A file of a delivery, in a form that can be sent to another thread. */
export interface PlacedFile extends DeliveryEntry {
  /** Its path on disk, or its contents. */
  readonly place: string | Blob;
}

export interface Gathering {
  readonly name: string;
  /** The files to check. Their paths start at the deepest folder that holds all that was named. */
  readonly files: PlacedFile[];
  /** The other files beside those named one by one, which a label may point to; below a bundle or collection too. */
  readonly neighbours: PlacedFile[];
  /** By path, the files that were named one by one, as they were typed. */
  readonly named: Map<string, string>;
  /** A folder, a zip or a tar was named. */
  readonly hasTree: boolean;
  /** The label of a bundle or a collection was named. */
  readonly hasMembers: boolean;
  readonly findings: DeliveryFinding[];
  /** By what was typed, why it cannot be read. */
  readonly refused: Map<string, string>;
  /** A path as the user would write it. */
  readonly shown: (path: string) => string;
}

export interface Watch {
  /** Takes a sentence on what is lost, left out or in doubt. */
  readonly note: (sentence: string) => void;
  readonly run: <T>(activity: string, work: (job: Job) => Promise<T>) => Promise<T>;
  /** An option as this user writes it: "countTime" or "--count-time". */
  readonly spell: (option: string) => string;
}

export interface Disk {
  gather(paths: readonly string[], watch: Watch): Promise<Gathering>;
  open(path: string): ReturnType<DeliveryFiles['open']>;
  folderAround(path: string): Folder;
  /** Where the kernel is that the meta-kernel at `metaKernel` lists as `path`. */
  findKernel(path: string, metaKernel: string): Promise<string | undefined>;
}

export interface Platform {
  /** A browser has none. */
  readonly disk?: Disk;
  readonly blobSource: (blob: Blob, name: string) => ByteSource;
  /** Inspects `wanted`, which may reach all of `placed`. The summaries are in order of path. */
  readonly inspectAll: (
    placed: readonly PlacedFile[],
    wanted: readonly PlacedFile[],
    options: OpenOptions,
    job: Job,
  ) => Promise<FileSummary[]>;
  readonly startValidator: StartValidator;
}

export type Host = Platform & Watch;
