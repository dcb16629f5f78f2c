import { type Command, Option } from 'commander';
import { KINDS } from '../../archive/findingKinds.ts';
import type { DeliveryReport, FileReport } from '../../archive/model.ts';
import { reportCsv, reportHtml } from '../../archive/report/index.ts';
import { reportData, reported } from '../../archive/report/json.ts';
import { type FileSummary, isLabel } from '../../archive/summary.ts';
import { bufferSource } from '../../core/bytes/source.ts';
import { counted } from '../../core/wording.ts';
import { openFile } from '../../formats/open.ts';
import { dictionariesIn, validated } from '../../library/delivery/schemas.ts';
import { readRelease } from '../../library/delivery/since.ts';
import { summariesOf } from '../../library/delivery/summaries.ts';
import { verdictOn } from '../../library/delivery/verdict.ts';
import type { Gathering } from '../../library/host.ts';
import { gather } from '../../library/inputs.ts';
import { diskPaths } from '../../library/places.ts';
import { quickSummaries } from '../delivery/quickSummaries.ts';
import { reportLines } from '../delivery/reportLines.ts';
import { EXIT } from '../exitCodes.ts';
import { findingLines, findingTotals } from '../findingsOutput.ts';
import { terminalHost } from '../host.ts';
import { addInputOptions, type InputOptions, openOptions } from '../inputOptions.ts';
import { KNOWN_CODES } from '../knownCodes.ts';
import { assertWritable, parseOutputPath, writeOutputFile } from '../outputFile.ts';
import { harmlessLines, printJson, printLines, tell, write } from '../terminal.ts';

interface CheckOptions extends InputOptions {
  readonly json?: boolean;
  readonly csv?: boolean;
  readonly report?: string;
  readonly force?: boolean;
  readonly ignore?: string[];
  readonly schemas?: string[];
  readonly strict?: boolean;
  readonly since?: string;
}

/** A misspelt code would otherwise go unnoticed for as long as the delivery happens to pass. */
function warnOfUnknown(codes: readonly string[]): void {
  for (const code of new Set(codes)) {
    if (!KNOWN_CODES.has(code)) tell(`--ignore: no finding has the code "${code}", so it leaves nothing out.`);
  }
}

/** For data files without labels, in the order in which they were typed. */
function printByFile(report: DeliveryReport, paths: string[], { refused }: Gathering, json = false): Promise<void> {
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

async function check(paths: string[], options: CheckOptions): Promise<void> {
  // A wrong --as is wrong usage, not a finding on every file.
  if (options.as) await openFile(bufferSource('', new Uint8Array(0)), { as: options.as });
  if (options.ignore) warnOfUnknown(options.ignore);
  const delivery = await gather(terminalHost, paths);
  for (const message of delivery.refused.values()) tell(message);
  const onDisk = [...paths, ...diskPaths(delivery.files)];
  if (options.since) onDisk.push(options.since);
  const output = options.report === undefined ? null : { path: options.report, force: options.force, inputs: onDisk };
  if (output) assertWritable(output);

  const since = options.since === undefined ? undefined : await readRelease(terminalHost, [options.since]);
  const dictionaries = await dictionariesIn(terminalHost, options.schemas);
  const inspected =
    (!output && !since && (await quickSummaries(delivery, options))) ||
    (await summariesOf(terminalHost, delivery, openOptions(options)));
  const summaries = await validated(terminalHost, delivery, inspected, dictionaries);
  const report = verdictOn(delivery, summaries, { ...options, since });
  if (output) {
    // A named label brings in the data beside it.
    const inputs = [...onDisk, ...(delivery.hasTree ? [] : report.files.map(({ path }) => path))];
    await writeOutputFile({ ...output, inputs }, [reportHtml(report)]);
  }

  // Set before printing, so that the verdict stands when the reader closes the pipe early.
  const isUnread = ({ path, findings }: FileSummary): boolean =>
    delivery.named.has(path) && findings.some(({ code }) => code === KINDS.unreadable.code);
  if (delivery.refused.size > 0 || summaries.some(isUnread)) process.exitCode = EXIT.failed;
  else if (!report.passed) process.exitCode = EXIT.errorsFound;

  if (options.csv) return write(process.stdout.isTTY ? harmlessLines(reportCsv(report)) : reportCsv(report));
  if (!since && !delivery.hasTree && !summaries.some(isLabel))
    return printByFile(report, paths, delivery, options.json);
  return options.json ? printJson(reportData(report, [...delivery.refused.keys()])) : printLines(reportLines(report));
}

function addCodes(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(/[\s,]+/).filter(Boolean)];
}

function addFolder(folder: string, earlier: string[] = []): string[] {
  return [...earlier, folder];
}

export function addCheck(program: Command): void {
  const command = program
    .command('check')
    .description('list what is wrong with files, folders, zips and tars; exits with 1 if there are errors')
    .argument('<path...>')
    .option('--json', 'print JSON')
    .addOption(new Option('--csv', 'print CSV, one row a finding').conflicts('json'))
    .option('--report <out.html>', 'also write the report, as one HTML file', parseOutputPath)
    .option('--force', 'overwrite the report')
    .option('--ignore <code,...>', 'leave out findings with these codes', addCodes)
    .option('--schemas <dir>', 'validate PDS4 labels with the .xsd and .sch files of this folder', addFolder)
    .option('--since <earlier>', 'compare with an earlier release: a folder, a zip, a tar or its JSON report')
    .option('--strict', 'warnings fail too');
  addInputOptions(command).action(check);
}
