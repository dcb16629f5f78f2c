import { kind } from '../../core/findings.ts';

export const KLOBUCHAR_FINDINGS = {
  missing: kind('missing_coefficients', 'error', 'Coefficients are missing'),
  repeated: kind('repeated_coefficients', 'warning', 'Coefficients are given twice'),
  name: kind('name_mismatch', 'warning', 'The name disagrees with the content'),
  afterHeader: kind('data_after_header', 'note', 'Lines after the header are not decoded'),
};
