import type { ReportedFinding } from '../archive/report/json.ts';
import { type FindingLog, SEVERITIES } from '../core/findings.ts';
import { counted, listed } from '../core/wording.ts';
import { faultSentences, findingHeading } from '../library/findingWords.ts';
import { tell } from './terminal.ts';

export function tellFaults(findings: Pick<FindingLog, 'list'>, prefix = ''): void {
  faultSentences(findings.list(), prefix).forEach(tell);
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
