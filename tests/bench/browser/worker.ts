import { type OpenFile, openFile } from '../../../src/formats/open.ts';
import { blobSource } from '../../../src/worker/blobSource.ts';
import { WorkerJob } from '../../../src/worker/jobs.ts';
import { outcomeOf } from './outcome.ts';
import { signalTasks } from './signalTasks.ts';

/** Stays open, so that its memory can be measured. */
let opened: OpenFile | undefined;

/** Keeps Chromium from collecting a stream in the middle of a read. */
const held = new Set<object>();

const tasks = {
  ...signalTasks,
  /** The baseline uses none of the product's code. */
  async stream(file: File) {
    const stream = file.stream();
    const reader = stream.getReader({ mode: 'byob' });
    held.add(stream).add(reader);
    let buffer = new ArrayBuffer(1 << 20);
    for (;;) {
      const { done, value } = await reader.read(new Uint8Array(buffer));
      if (done) return held.clear();
      buffer = value.buffer;
    }
  },
  async index(file: File) {
    opened = await openFile(blobSource(file, file.name));
    await opened.reading.index(new WorkerJob(() => undefined));
  },
  /** Loads the format's code, which is no part of what a file holds. */
  async load(file: File) {
    await openFile(blobSource(file, file.name));
  },
};

export type Task = keyof typeof tasks;

onmessage = async ({ data: { task, file } }: MessageEvent<{ task: Task; file: File }>) => {
  try {
    const start = performance.now();
    const found = await tasks[task](file);
    postMessage({ milliseconds: performance.now() - start, found, outcome: opened && outcomeOf(opened) });
  } catch (error) {
    postMessage({ error: String(error) });
  }
};
