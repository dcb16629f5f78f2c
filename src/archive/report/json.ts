import { type PassData, passData } from '../../tracking/quality/passData.ts';
import type { DeliveryFinding, DeliveryReport, FileReport } from '../model.ts';
import { type ComparisonData, comparisonData, REPORT_VERSION } from '../since/json.ts';

export type ReportedFinding = Omit<DeliveryFinding, 'title' | 'places'>;

export interface ReportedFile extends Pick<FileReport, 'path' | 'label' | 'start' | 'stop' | 'md5' | 'lidvid'> {
  readonly format: string | null;
  readonly findings: readonly ReportedFinding[];
  readonly bytes: number;
}

export interface ReportData extends Pick<
  DeliveryReport,
  'name' | 'passed' | 'verdict' | 'caveats' | 'counts' | 'scope'
> {
  readonly files: readonly ReportedFile[];
  /** On the delivery as a whole. */
  readonly findings: readonly ReportedFinding[];
  readonly passes: readonly (PassData & { readonly path: string; readonly times_usual: number | null })[];
  /** How far the check reached, such as `validated_labels`. */
  readonly checked: Readonly<Record<string, unknown>>;
  readonly report_version: number;
  readonly since?: ComparisonData;
}

/** A finding as JSON gives it. `line` and `file` are there only where they are set. */
export function reported({ code, severity, message, count, offset, line, file }: ReportedFinding): ReportedFinding {
  return { code, severity, message, count, offset, line, file };
}

/**
 * The report for programs. A key without a value is left out, but for `offset`, which is then null. So is the format of
 * the paths in `unread`.
 */
export function reportData(report: DeliveryReport, unread: readonly string[] = []): ReportData {
  const { name, passed, verdict, caveats, counts } = report;
  const files = report.files.map(({ path, format, findings, size, label, start, stop, md5, lidvid }) => ({
    path,
    format: unread.includes(path) ? null : format,
    findings: findings.map(reported),
    bytes: size,
    label,
    start,
    stop,
    md5,
    lidvid,
  }));
  const checked = Object.fromEntries(
    Object.entries(report.checked).map(([key, value]: [string, unknown]) => [
      key.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`),
      value,
    ]),
  );
  const passes = report.passes.map((pass) => ({ path: pass.path, ...passData(pass), times_usual: pass.timesUsual }));
  return {
    files,
    findings: report.findings.map(reported),
    name,
    passed,
    verdict,
    caveats,
    counts,
    passes,
    scope: report.scope,
    checked,
    report_version: REPORT_VERSION,
    since: report.since && comparisonData(report.since),
  };
}

export function reportJson(report: DeliveryReport): string {
  return `${JSON.stringify(reportData(report), null, 2)}\n`;
}
