/** Kernels on the command line. */
import { InvalidArgumentError } from 'commander';
import type { OpenFile } from '../formats/open.ts';
import type { Surroundings } from '../geometry/surroundings.ts';
import * as kernels from '../library/kernelFiles.ts';
import { bodyCode } from '../network/bodies.ts';
import { terminalHost } from './host.ts';
import type { WorkingFiles } from './workingFiles.ts';

export { KERNELS } from '../library/kernelFiles.ts';

export function parseBody(text: string): number {
  const code = bodyCode(text);
  if (code === null) throw new InvalidArgumentError('Give a SPICE code, such as -82, or a name, such as Mars.');
  return code;
}

export function withListedKernels(working: WorkingFiles): Promise<OpenFile[]> {
  return kernels.withListedKernels(terminalHost, working);
}

export function surroundingsIn(working: WorkingFiles): Promise<Surroundings> {
  return kernels.surroundingsIn(terminalHost, working);
}
