/** Faults that any file of binary records can have. */
import type { FindingKind } from '../../core/findings.ts';

export const TRUNCATED: FindingKind = { code: 'truncated', severity: 'error', title: 'The file is cut short' };
export const GARBAGE: FindingKind = { code: 'garbage', severity: 'error', title: 'Bytes that are no record' };
export const SHORT_RECORD: FindingKind = { code: 'short_record', severity: 'error', title: 'A record has lost bytes' };
export const TIME_ORDER: FindingKind = { code: 'time_order', severity: 'warning', title: 'Time runs backwards' };
export const UNKNOWN_CODE: FindingKind = { code: 'unknown_code', severity: 'warning', title: 'A code is not defined' };
export const OUT_OF_RANGE: FindingKind = {
  code: 'out_of_range',
  severity: 'warning',
  title: 'A value is out of range',
};

export const RECORD_FINDING_KINDS = [TRUNCATED, GARBAGE, SHORT_RECORD, TIME_ORDER, UNKNOWN_CODE, OUT_OF_RANGE];
