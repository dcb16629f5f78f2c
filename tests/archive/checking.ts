import { bufferSource } from '../../src/core/bytes/source.ts';
import { unwatchedJob } from '../../src/core/job.ts';
import { inspectFile } from '../../src/archive/inspect.ts';
import { judge } from '../../src/archive/judge.ts';
import type { DeliveryFiles, DeliveryReport, Judging } from '../../src/archive/model.ts';

export type Contents = Record<string, string | Uint8Array>;

export function filesOf(contents: Contents): DeliveryFiles {
  const bytes = new Map(Object.entries(contents).map(([path, content]) => [path, Buffer.from(content)]));
  return {
    entries: [...bytes].map(([path, { length }]) => ({ path, size: length })),
    open: (path) => Promise.resolve(bufferSource(path.replace(/.*\//, ''), new Uint8Array(bytes.get(path) ?? []))),
  };
}

export const check = (contents: Contents, options: Judging = {}) => checkFiles(filesOf(contents), options);

export async function checkFiles(files: DeliveryFiles, options: Judging = {}) {
  const summaries = [];
  for (const { path } of files.entries) summaries.push(structuredClone(await inspectFile(files, path, unwatchedJob)));
  return judge('delivery', summaries, [], options);
}

/** Errors and warnings, as "path code". */
export const faultsOf = ({ files }: DeliveryReport) =>
  files.flatMap(({ path, findings }) =>
    findings.filter(({ severity }) => severity !== 'note').map(({ code }) => `${path} ${code}`),
  );
