/** The earlier release that a delivery is compared with. */
import { releaseInReport } from '../../archive/since/json.ts';
import type { Release } from '../../archive/since/model.ts';
import { releaseOf } from '../../archive/since/release.ts';
import { UserError } from '../../core/job.ts';
import type { Host } from '../host.ts';
import { gatherAll, type Input, isPath } from '../inputs.ts';
import { filesAt } from '../places.ts';

/** A lone file that is no archive must be a JSON report. */
export async function readRelease(host: Host, inputs: readonly Input[]): Promise<Release> {
  const { name, files, named, findings } = await gatherAll(host, inputs);
  if (files.length === 0) {
    const [typed, cause] = [inputs.find(isPath) ?? name, findings.at(0)?.message ?? ''];
    throw new UserError(`${host.spell('since')}: ${typed} holds no file to compare with. ${cause}`.trim());
  }
  if (inputs.length === 1 && named.size === 1) {
    const source = await filesAt(host, files).open(files[0].path);
    return releaseInReport(name, source).finally(() => source.close?.());
  }
  const summaries = await host.run('Reading the earlier release', (job) => host.inspectAll(files, files, {}, job));
  return releaseOf(name, summaries, findings);
}
