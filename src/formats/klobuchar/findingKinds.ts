import type { FindingKind, Severity } from '../../core/findings.ts';

const kind = (code: string, severity: Severity, title: string): FindingKind => ({ code, severity, title });

export const KLOBUCHAR_FINDINGS = {
  missing: kind('missing_coefficients', 'error', 'Coefficients are missing'),
  repeated: kind('repeated_coefficients', 'warning', 'Coefficients are given twice'),
  name: kind('name_mismatch', 'warning', 'The name disagrees with the content'),
  afterHeader: kind('data_after_header', 'note', 'Lines after the header are not decoded'),
};
