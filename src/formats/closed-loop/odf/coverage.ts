import type { Job } from '../../../core/job.ts';
import { byStation, type CoverageLane } from '../../../core/plot/coverage.ts';
import { uplinkCoverage } from '../../uplinkViews.ts';
import type { Contents } from './contents.ts';
import { rampSource } from './observations.ts';
import { stampOfSeconds } from './records.ts';

/** Each station's lanes stand together, its ramps last. */
export async function coverageOf(contents: Contents, job: Job): Promise<CoverageLane[]> {
  const measured = contents.orbit.lanes
    .finish(true)
    .map((lane): CoverageLane => ({
      ...lane,
      spans: lane.spans.map(([start, stop]) => [stampOfSeconds(start), stampOfSeconds(stop)]),
    }));
  return [...measured, ...(await uplinkCoverage(rampSource(contents), job))].sort(byStation);
}
