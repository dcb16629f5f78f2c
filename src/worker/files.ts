/** The open files. */
import { folderIn } from '../archive/folder.ts';
import { heldAt, type Job, UserError } from '../core/job.ts';
import type { Table } from '../core/table/table.ts';
import { openWithLabel } from '../formats/labelBeside.ts';
import { type OpenFile, openFile, type OpenOptions } from '../formats/open.ts';
import type { Member } from '../tracking/observations.ts';
import { deliveryOf } from './delivery/deliveries.ts';
import { type FileInfo, fileInfo, type Judgement } from './fileInfo.ts';
import type { PageJob } from './jobs.ts';
import { folderAround } from './pageFolder.ts';
import { forgetFile } from './recentResults.ts';
import { watchedSource } from './watchedSource.ts';

/** Where in a delivery a file stands. */
export interface Origin {
  readonly delivery: number;
  readonly path: string;
}

export interface TableRef {
  readonly file: number;
  readonly table: string;
}

const files = new Map<number, OpenFile>();
const folderUsers = new Set<number>();
const deliveryIds = new Map<number, number | undefined>();
const judged = new Map<number, Judgement>();

export function markJudged(id: number, judgement: Judgement): void {
  if (files.has(id)) judged.set(id, judgement);
}

export function deliveryIdOf(id: number): number | undefined {
  return deliveryIds.get(id);
}

/** The judged files of the same delivery, or those of none. */
export function filesBeside(id: number): number[] {
  return [...judged.keys()].filter((other) => deliveryIds.get(other) === deliveryIds.get(id)).sort((a, b) => a - b);
}

export function fileOf(id: number): OpenFile {
  const file = files.get(id);
  if (!file) throw new UserError('This file is no longer open.');
  return file;
}

/** What stands for a file in the working set. */
export function memberOf(id: number): Member {
  return judged.get(id)?.member ?? fileOf(id);
}

/** Changes whenever a carrier is tracked in a file beside this one. */
export function trackTurnsBeside(id: number): number[] {
  return filesBeside(id).flatMap((other) => judged.get(other)?.trackTurn ?? []);
}

export function tableOf({ file, table }: TableRef): Table {
  const found = fileOf(file).reading.tables.find(({ id }) => id === table);
  if (!found) throw new UserError(`This file has no table "${table}".`);
  return found;
}

export function info(_job: Job, id: number): FileInfo {
  return fileInfo(fileOf(id), folderUsers.has(id), judged.get(id));
}

export async function open(job: Job, id: number, file: File, options: OpenOptions, origin?: Origin): Promise<FileInfo> {
  const folder = origin ? folderIn(deliveryOf(origin.delivery).files, origin.path) : folderAround(id);
  const names = (): Promise<readonly string[]> => {
    if (!origin) folderUsers.add(id);
    return folder.names();
  };
  // In a delivery, a label and its data each keep their own findings.
  const opener = origin ? openFile : openWithLabel;
  files.set(id, await opener(watchedSource(file), options, { ...folder, names }, job));
  deliveryIds.set(id, origin?.delivery);
  return info(job, id);
}

/** `job` holds the bytes that have just been indexed, which end at `end`. */
type Follower = (job: Job, end: number) => Promise<void>;

/** Those under way. */
const passes = new Map<number, { follower?: Follower }>();

export async function index(job: Job, id: number): Promise<void> {
  const { reading, source } = fileOf(id);
  const pass: { follower?: Follower } = {};
  const followed: Job = {
    checkpoint: (fraction) => job.checkpoint(fraction),
    async indexed(lent) {
      const end = lent.base + lent.bytes.length;
      await pass.follower?.({ ...heldAt(job, end / source.size), lent }, end);
    },
  };
  passes.set(id, pass);
  await reading.index(followed).finally(() => passes.delete(id));
}

export function isIndexing(id: number): boolean {
  return passes.has(id);
}

/** Calls `follower` between the steps of a file's pass, until that ends or `job` is cancelled. */
export async function followPass(id: number, job: PageJob, follower: Follower): Promise<void> {
  const pass = passes.get(id);
  if (!pass) return;
  pass.follower = follower;
  try {
    while (passes.has(id)) await job.pause(1);
  } finally {
    if (pass.follower === follower) pass.follower = undefined;
  }
}

export function close(_job: Job, id: number): void {
  files.delete(id);
  for (const kept of [folderUsers, deliveryIds, judged]) kept.delete(id);
  forgetFile(id);
}
