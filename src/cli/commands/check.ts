import { dirname, join } from 'node:path';
import { type Command, Option } from 'commander';
import { directoryOf, nameOf } from '../../core/paths.ts';
import { ARCHIVE_FINDING_KINDS, findingOf, KINDS } from '../../archive/findingKinds.ts';
import { judge } from '../../archive/judge.ts';
import type { DeliveryReport, FileReport } from '../../archive/model.ts';
import { type FileSummary, isLabel } from '../../archive/summary.ts';
import { bufferSource } from '../../core/bytes/source.ts';
import { counted } from '../../core/wording.ts';
import { reportCsv, reportHtml, reportJson } from '../../export/report/index.ts';
import { openFile } from '../../formats/open.ts';
import { type Delivery, gather } from '../delivery/gather.ts';
import { reportLines } from '../delivery/reportLines.ts';
import { NOTHING_KNOWN, quickSummary, summariesOf } from '../delivery/summaries.ts';
import { EXIT } from '../exitCodes.ts';
import { findingLines, findingTotals, reported } from '../findingsOutput.ts';
import { asOption, dateOption, type InputOptions, yearOption } from '../inputFile.ts';
import { assertWritable, writeOutputFile } from '../outputFile.ts';
import { harmlessLines, printJson, printLines, tell, write } from '../terminal.ts';

interface CheckOptions extends InputOptions {
  readonly json?: boolean;
  readonly csv?: boolean;
  readonly report?: string;
  readonly force?: boolean;
  readonly ignore?: string[];
  readonly strict?: boolean;
}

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

async function inspect(delivery: Delivery, options: CheckOptions): Promise<FileSummary[]> {
  const { files, named, hasTree } = delivery;
  const isLone = !hasTree && files.length === 1 && options.report === undefined;
  const quick = isLone ? await quickSummary(files[0], [...named.values()][0], options) : null;
  return quick ? [quick] : summariesOf(delivery, options);
}

function verdictOn(
  delivery: Delivery,
  summaries: FileSummary[],
  { ignore = [], strict }: CheckOptions,
): DeliveryReport {
  const { name, findings, hasTree, refused } = delivery;
  const unread = [...refused].map(([typed, message]) => {
    const path = APART + typed;
    return { path, size: 0, format: 'unknown', findings: [findingOf(KINDS.unreadable, message)], ...NOTHING_KNOWN };
  });
  const all = [...summaries, ...unread];
  const report = judge(name, all, findings, { ignore, strict });
  if (hasTree) return report;
  const isLoneData = summaries.length === 1 && !isLabel(summaries[0]);
  const moot = isLoneData ? ARCHIVE_FINDING_KINDS.filter((kind) => kind !== KINDS.unreadable) : OF_A_WHOLE;
  // The caveats list what the user left out, and these codes are not the user's doing.
  return {
    ...judge(name, all, findings, { ignore: [...ignore, ...moot.map(({ code }) => code)], strict }),
    caveats: report.caveats,
  };
}

/** Files that were named get the paths that were typed, and so do those beside them. */
function asTyped(report: DeliveryReport, { named, hasTree }: Delivery): DeliveryReport {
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

/** For data files without labels, in the order in which they were typed. */
function printByFile(report: DeliveryReport, paths: string[], { refused }: Delivery, json = false): Promise<void> {
  const order = new Map(paths.map((path, n) => [path, n]));
  const rank = ({ path }: FileReport): number => order.get(path) ?? paths.length;
  const files = report.files
    .toSorted((a, b) => rank(a) - rank(b))
    .map(({ path, format, findings }) => ({
      path,
      format: refused.has(path) ? null : format,
      findings: findings.map(reported),
    }));
  if (json) return printJson({ files, findings: report.findings.map(reported) });
  const lines = files.flatMap(({ path, format, findings }) =>
    format === null
      ? [`${path}: cannot be read`]
      : [`${path} (${format}): ${findingTotals(findings)}`, ...findingLines(findings)],
  );
  const all = [...files.flatMap(({ findings }) => findings), ...report.findings];
  const total = ['', ...findingLines(report.findings), `${counted(files.length, 'file')}: ${findingTotals(all)}`];
  return printLines(files.length > 1 ? [...lines, ...total] : lines);
}

function printDeliveryJson(report: DeliveryReport, { refused }: Delivery): Promise<void> {
  const data = JSON.parse(reportJson(report)) as { files: { path: string; format: string | null }[] };
  for (const file of data.files) if (refused.has(file.path)) file.format = null;
  return printJson(data);
}

async function check(paths: string[], options: CheckOptions): Promise<void> {
  // A wrong --as is wrong usage, not a finding on every file.
  if (options.as) await openFile(bufferSource('', new Uint8Array(0)), { as: options.as });
  const delivery = await gather(paths);
  for (const message of delivery.refused.values()) tell(message);
  const onDisk = [...paths, ...delivery.files.flatMap(({ place }) => (typeof place === 'string' ? [place] : []))];
  const output = options.report === undefined ? null : { path: options.report, force: options.force, inputs: onDisk };
  if (output) assertWritable(output);

  const summaries = await inspect(delivery, options);
  const report = asTyped(verdictOn(delivery, summaries, options), delivery);
  if (output)
    await writeOutputFile(
      { ...output, inputs: [...onDisk, ...(delivery.hasTree ? [] : report.files.map(({ path }) => path))] },
      [reportHtml(report)],
    );

  // Set before printing, so that the verdict stands when the reader closes the pipe early.
  const isUnread = ({ path, findings }: FileSummary): boolean =>
    delivery.named.has(path) && findings.some(({ code }) => code === KINDS.unreadable.code);
  if (delivery.refused.size > 0 || summaries.some(isUnread)) process.exitCode = EXIT.failed;
  else if (!report.passed) process.exitCode = EXIT.errorsFound;

  if (options.csv) return write(process.stdout.isTTY ? harmlessLines(reportCsv(report)) : reportCsv(report));
  if (!delivery.hasTree && !summaries.some(isLabel)) return printByFile(report, paths, delivery, options.json);
  return options.json ? printDeliveryJson(report, delivery) : printLines(reportLines(report));
}

function addCodes(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(/[\s,]+/).filter(Boolean)];
}

export function addCheck(program: Command): void {
  program
    .command('check')
    .description('list what is wrong with files, folders and zips; exits with 1 if there are errors')
    .argument('<path...>')
    .option('--json', 'print JSON')
    .addOption(new Option('--csv', 'print CSV, one row a finding').conflicts('json'))
    .option('--report <out.html>', 'also write the report, as one HTML file')
    .option('--force', 'overwrite the report')
    .option('--ignore <code,...>', 'leave out findings with these codes', addCodes)
    .option('--strict', 'warnings fail too')
    .addOption(asOption())
    .addOption(yearOption())
    .addOption(dateOption())
    .action(check);
}
