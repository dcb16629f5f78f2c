import type { DeliveryFinding, DeliveryReport } from '../../archive/model.ts';

function reported({ code, severity, message, count, offset, line, file }: DeliveryFinding): object {
  return { code, severity, message, count, offset, line, file };
}

/** The report for programs. A key without a value is left out, but for `offset`, which is then null. */
export function reportJson({ files, findings, name, passed, verdict, caveats, counts }: DeliveryReport): string {
  const report = {
    files: files.map(({ path, format, findings, size, label, start, stop }) => {
      return { path, format, findings: findings.map(reported), bytes: size, label, start, stop };
    }),
    findings: findings.map(reported),
  };
  return `${JSON.stringify({ ...report, name, passed, verdict, caveats, counts }, null, 2)}\n`;
}
