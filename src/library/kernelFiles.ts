/** The kernels and calibrations of a working set, with those that its meta-kernels list. */
import { counted, listed } from '../core/wording.ts';
import { type OpenFile, openFile } from '../formats/open.ts';
import {
  ancillaryFiles,
  bareName,
  inKernelOrder,
  type Surroundings,
  surroundingsOf,
} from '../geometry/surroundings.ts';
import { faultSentences } from './findingWords.ts';
import type { Host } from './host.ts';
import type { WorkingFiles } from './workingFiles.ts';

const KERNEL_FORMATS = ['spk', 'pck', 'ck', 'spice-text'];
const NAMES_SHOWN = 5;

export const KERNELS = { what: 'kernel', suits: ({ reading }: OpenFile): boolean => !!reading.ancillary };

/** Only a meta-kernel that was named itself reaches beyond the set, and then only for kernels. */
async function listedKernels(
  host: Host,
  working: WorkingFiles,
  meta: OpenFile,
  present: Set<string>,
): Promise<OpenFile[]> {
  const [found, missing]: [OpenFile[], string[]] = [[], []];
  const [{ disk }, typed] = [host, working.named.get(meta)];
  for (const path of meta.reading.ancillary?.().kernelPaths ?? []) {
    if (present.has(bareName(path))) continue;
    const place = typed === undefined ? undefined : await disk?.findKernel(path, typed);
    if (!disk || !place) {
      missing.push(path);
      continue;
    }
    const source = await disk.open(place);
    working.keep(source, place);
    const file = await openFile(source);
    if (!KERNEL_FORMATS.includes(file.format.id)) {
      host.note(`${meta.source.name} lists ${path}, which is no kernel that Radioscope reads. It is passed over.`);
      continue;
    }
    await host.run('Reading', (job) => file.reading.index(job));
    faultSentences(file.findings.list(), `${path}: `).forEach((fault) => host.note(fault));
    present.add(bareName(path));
    found.push(file);
  }
  const names =
    missing.length > NAMES_SHOWN ? [...missing.slice(0, NAMES_SHOWN), `${missing.length - NAMES_SHOWN} more`] : missing;
  if (missing.length > 0)
    host.note(`${meta.source.name} lists ${counted(missing.length, 'file')} that cannot be found: ${listed(names)}.`);
  return found;
}

/** The files of the set, and after them those that its meta-kernels bring in. */
export async function withListedKernels(host: Host, working: WorkingFiles): Promise<OpenFile[]> {
  const files = [...working.files];
  const present = new Set(files.map(({ source }) => bareName(source.name)));
  for (const file of working.files) files.push(...(await listedKernels(host, working, file, present)));
  return files;
}

export async function surroundingsIn(host: Host, working: WorkingFiles): Promise<Surroundings> {
  return surroundingsOf(inKernelOrder(ancillaryFiles(await withListedKernels(host, working))));
}
