import type { ReportedFinding } from '../archive/report/json.ts';
import { grouped } from '../core/wording.ts';

/** ", 3 times, first at byte 576 of a.dat", or nothing. */
export function findingPlace({ count, offset, line, file }: ReportedFinding): string {
  const times = count > 1 ? `, ${grouped(count)} times` : '';
  if (offset === null && line === undefined) return file ? `${times} in ${file}` : times;
  const place = line === undefined ? `byte ${offset}` : `line ${line}`;
  return `${times}${count > 1 ? ', first' : ''} at ${place}${file ? ` of ${file}` : ''}`;
}

/** "error truncated at byte 576". */
export function findingHeading(finding: ReportedFinding): string {
  return `${finding.severity} ${finding.code}${findingPlace(finding)}`;
}

/** Whoever takes a file's data must learn that some of it is lost or in doubt. */
export function faultSentences(findings: readonly ReportedFinding[], prefix = ''): string[] {
  return findings
    .filter(({ severity }) => severity !== 'note')
    .map((finding) => `${prefix}${findingHeading(finding)}: ${finding.message}`);
}
