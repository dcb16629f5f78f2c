import { type Finding, SEVERITIES } from '../core/findings.ts';
import { counted, grouped, listed } from '../core/wording.ts';

export type ReportedFinding = Pick<Finding, 'code' | 'severity' | 'message' | 'count' | 'offset'>;

/** A finding as `--json` gives it. */
export function reported({ code, severity, message, count, offset }: ReportedFinding): ReportedFinding {
  return { code, severity, message, count, offset };
}

/** "error truncated at byte 576". */
export function findingHeading({ code, severity, count, offset }: ReportedFinding): string {
  const times = count > 1 ? `, ${grouped(count)} times` : '';
  const place = offset === null ? '' : `${count > 1 ? ', first' : ''} at byte ${offset}`;
  return `${severity} ${code}${times}${place}`;
}

export function findingLines(findings: readonly ReportedFinding[]): string[] {
  return findings.flatMap((finding) => [`  ${findingHeading(finding)}`, `    ${finding.message}`]);
}

/** "1 error and 2 notes". */
export function findingTotals(findings: readonly ReportedFinding[]): string {
  const totals = SEVERITIES.flatMap((severity) => {
    const { length } = findings.filter((finding) => finding.severity === severity);
    return length > 0 ? [counted(length, severity)] : [];
  });
  return listed(totals) || 'no findings';
}
