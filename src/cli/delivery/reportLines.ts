import type { Cause, DeliveryReport } from '../../archive/model.ts';
import { counted, grouped } from '../../core/wording.ts';
import { findingPlace } from '../../library/findingWords.ts';
import { aligned } from '../terminal.ts';
import { sinceLines } from './sinceLines.ts';

const SHOWN_OF_A_CAUSE = 10;

function causeLines({ code, severity, title, occurrences }: Cause): string[] {
  const hidden = occurrences.length - SHOWN_OF_A_CAUSE;
  return [
    `${severity} ${code}: ${title} (${grouped(occurrences.length)})`,
    ...occurrences
      .slice(0, SHOWN_OF_A_CAUSE)
      .flatMap(({ path, finding }) => [
        ...(path === null ? [] : [`  ${path}${findingPlace(finding)}`]),
        `    ${finding.message}`,
      ]),
    ...(hidden > 0 ? [`  and ${grouped(hidden)} more, which --json, --csv and --report list`] : []),
    '',
  ];
}

export function reportLines({
  name,
  files,
  causes,
  formats,
  verdict,
  scope,
  caveats,
  since,
}: DeliveryReport): string[] {
  const rows = formats.map((row) => [row.format, ...[row.files, row.error, row.warning, row.note].map(grouped)]);
  return [
    ...causes.flatMap(causeLines),
    ...(since ? sinceLines(since) : []),
    `${name}: ${counted(files.length, 'file')}`,
    ...(rows.length > 0 ? aligned([['Format', 'Files', 'Errors', 'Warnings', 'Notes'], ...rows], [1, 2, 3, 4]) : []),
    '',
    verdict,
    scope,
    ...caveats,
  ];
}
