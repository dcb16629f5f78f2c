/** The report on what was named on the command line, which may be less than a whole delivery. */
import { dirname, join } from 'node:path';
import { findingOf, KINDS } from '../../archive/findingKinds.ts';
import { judge } from '../../archive/judge.ts';
import type { DeliveryReport, Judging } from '../../archive/model.ts';
import { blankSummary, type FileSummary, isLabel } from '../../archive/summary.ts';
import { directoryOf, nameOf } from '../../core/paths.ts';
import type { Gathering } from './gather.ts';

/** Files named one by one make no claim to be all there is. */
const OF_A_WHOLE = [
  KINDS.unlabelled,
  KINDS.noLabels,
  KINDS.unlisted,
  KINDS.listedMissing,
  KINDS.memberMissing,
  KINDS.listAlone,
  KINDS.empty,
];

/** Goes before a typed path that cannot be read, to keep it apart from the delivery's own, which are relative. */
const APART = '/';

function judged(delivery: Gathering, summaries: FileSummary[], { ignore = [], strict }: Judging): DeliveryReport {
  const { name, findings, hasTree, refused } = delivery;
  const unread = [...refused].map(([typed, message]) => {
    return { ...blankSummary(APART + typed, 0), findings: [findingOf(KINDS.unreadable, message)] };
  });
  const all = [...summaries, ...unread];
  const report = judge(name, all, findings, { ignore, strict });
  if (hasTree) return report;
  const isLoneData = summaries.length === 1 && !isLabel(summaries[0]);
  const moot = isLoneData ? Object.values(KINDS).filter((kind) => kind !== KINDS.unreadable) : OF_A_WHOLE;
  // The caveats list what the user left out, and these codes are not the user's doing.
  return {
    ...judge(name, all, findings, { ignore: [...ignore, ...moot.map(({ code }) => code)], strict }),
    caveats: report.caveats,
  };
}

/** Files that were named get the paths that were typed, and so do those beside them. */
function asTyped(report: DeliveryReport, { named, hasTree }: Gathering): DeliveryReport {
  const directories = new Map([...named].map(([path, typed]) => [directoryOf(path), dirname(typed)]));
  const shown = (path: string): string => {
    if (path.startsWith(APART)) return path.slice(APART.length);
    const directory = hasTree ? undefined : directories.get(directoryOf(path));
    return named.get(path) ?? (directory === undefined ? path : join(directory, nameOf(path)));
  };
  return {
    ...report,
    files: report.files.map((file) => ({
      ...file,
      path: shown(file.path),
      label: file.label && shown(file.label),
      labels: file.labels.map(shown),
    })),
    causes: report.causes.map((cause) => ({
      ...cause,
      occurrences: cause.occurrences.map(({ path, finding }) => ({ path: path && shown(path), finding })),
    })),
  };
}

export function verdictOn(delivery: Gathering, summaries: FileSummary[], judging: Judging): DeliveryReport {
  return asTyped(judged(delivery, summaries, judging), delivery);
}
