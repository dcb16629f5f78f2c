import type { FindingKind } from '../../core/findings.ts';

// prettier-ignore
export const ESA_FINDINGS = {
  timesDisagree: { code: 'times_disagree', severity: 'error', title: 'The time columns disagree' },
  residual: { code: 'residual_mismatch', severity: 'error', title: 'A residual is not observed less predicted' },
  missedLeaps: { code: 'missed_leap_seconds', severity: 'warning', title: 'Ephemeris time lacks leap seconds' },
  sampleNumber: { code: 'sample_number', severity: 'warning', title: 'Sample numbers do not count up by one' },
  step: { code: 'irregular_step', severity: 'warning', title: 'The time between samples changes' },
  name: { code: 'name_mismatch', severity: 'warning', title: 'The name disagrees with the content' },
  fill: { code: 'fill_values', severity: 'note', title: 'Some data is missing' },
  emptyResidual: { code: 'residual_without_data', severity: 'note', title: 'A residual stands beside missing data' },
  sampled: { code: 'checks_sampled', severity: 'note', title: 'A sample of the rows was checked' },
} as const satisfies Record<string, FindingKind>;
