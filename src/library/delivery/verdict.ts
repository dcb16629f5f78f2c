/** The report on what was named, which may be less than a whole delivery. */
import { findingOf, KINDS } from '../../archive/findingKinds.ts';
import { judge } from '../../archive/judge.ts';
import type { DeliveryReport, Judging } from '../../archive/model.ts';
import { withPaths } from '../../archive/since/compare.ts';
import { blankSummary, type FileSummary, isLabel } from '../../archive/summary.ts';
import { counted } from '../../core/wording.ts';
import type { Gathering } from '../host.ts';

/** Files named one by one make no claim to be all there is. */
const OF_A_WHOLE = [
  KINDS.unlabelled,
  KINDS.noLabels,
  KINDS.listedMissing,
  KINDS.manifestAlone,
  KINDS.listAlone,
  KINDS.empty,
];

/** A bundle or a collection does claim its members. */
const OF_MEMBERS = [KINDS.unlisted, KINDS.memberMissing];

/** Goes before a typed path that cannot be read, to keep it apart from the delivery's own, which are relative. */
const APART = '/';

/** What goes unchecked because files were named, and not their folder. */
function caveatsOnNaming({ hasMembers, neighbours }: Gathering, summaries: readonly FileSummary[]): string[] {
  const checked = new Set(summaries.map(({ path }) => path));
  const others = hasMembers ? neighbours.filter(({ path }) => !checked.has(path)).length : 0;
  const lists = summaries.filter(({ listing }) => listing?.kind === 'manifest' || listing?.kind === 'index').length;
  return [
    others > 0 &&
      `Not checked: ${counted(others, 'file')} in the folder that no member names. Name the folder to check all.`,
    lists > 0 && `Not held against the whole folder: ${counted(lists, 'manifest or index', 'manifests or indexes')}.`,
  ].filter((caveat) => caveat !== false);
}

function judged(delivery: Gathering, summaries: FileSummary[], asked: Judging): DeliveryReport {
  const judging = { ...asked, named: [...delivery.named.keys()] };
  const { name, findings, hasTree, refused } = delivery;
  const unread = [...refused].map(([typed, message]) => {
    return { ...blankSummary(APART + typed, 0), findings: [findingOf(KINDS.unreadable, message)] };
  });
  const all = [...summaries, ...unread];
  const report = judge(name, all, findings, judging);
  if (hasTree) return report;
  const isLoneData = summaries.length === 1 && !isLabel(summaries[0]);
  const ofOthers = delivery.hasMembers ? OF_A_WHOLE : [...OF_A_WHOLE, ...OF_MEMBERS];
  const moot = isLoneData ? Object.values(KINDS).filter((kind) => kind !== KINDS.unreadable) : ofOthers;
  // The caveats list what the user left out, and these codes are not the user's doing.
  return {
    ...judge(name, all, findings, { ...judging, ignore: [...(asked.ignore ?? []), ...moot.map(({ code }) => code)] }),
    caveats: [...caveatsOnNaming(delivery, summaries), ...report.caveats],
  };
}

function asTyped(report: DeliveryReport, delivery: Gathering): DeliveryReport {
  const shown = (path: string): string => (path.startsWith(APART) ? path.slice(APART.length) : delivery.shown(path));
  return {
    ...report,
    files: report.files.map((file) => ({
      ...file,
      path: shown(file.path),
      label: file.label && shown(file.label),
      labels: file.labels.map(shown),
    })),
    since: report.since && withPaths(report.since, shown),
    causes: report.causes.map((cause) => ({
      ...cause,
      occurrences: cause.occurrences.map(({ path, finding }) => ({ path: path && shown(path), finding })),
    })),
  };
}

export function verdictOn(delivery: Gathering, summaries: FileSummary[], judging: Judging): DeliveryReport {
  return asTyped(judged(delivery, summaries, judging), delivery);
}
