import type { Command } from 'commander';
import { counted } from '../../core/wording.ts';
import { EXIT } from '../exitCodes.ts';
import { UnreadableFile } from '../fileSource.ts';
import { findingLines, findingTotals, reported, type ReportedFinding } from '../findingsOutput.ts';
import { asOption, dateOption, type InputOptions, withFile, yearOption } from '../inputFile.ts';
import { printJson, printLines, tell } from '../terminal.ts';

interface CheckOptions extends InputOptions {
  readonly json?: boolean;
}

interface CheckedFile {
  readonly path: string;
  /** Null: the file cannot be read. */
  readonly format: string | null;
  readonly findings: readonly ReportedFinding[];
}

/** A file that cannot be read does not keep the others from being checked. */
async function checkFile(path: string, options: InputOptions): Promise<CheckedFile> {
  try {
    return await withFile(path, options, ({ format, findings }) => ({
      path,
      format: format.id,
      findings: findings.list().map(reported),
    }));
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    const { message } = error;
    tell(message);
    const finding = { code: 'unreadable_file', severity: 'error', message, count: 1, offset: null } as const;
    return { path, format: null, findings: [finding] };
  }
}

function fileLines({ path, format, findings }: CheckedFile): string[] {
  if (format === null) return [`${path}: cannot be read`];
  return [`${path} (${format}): ${findingTotals(findings)}`, ...findingLines(findings)];
}

async function check(paths: string[], options: CheckOptions): Promise<void> {
  const files: CheckedFile[] = [];
  for (const path of paths) files.push(await checkFile(path, options));
  const all = files.flatMap(({ findings }) => findings);

  // Set before printing, so that the verdict stands when the reader closes the pipe early.
  if (files.some(({ format }) => format === null)) process.exitCode = EXIT.failed;
  else if (all.some(({ severity }) => severity === 'error')) process.exitCode = EXIT.errorsFound;

  if (options.json) return printJson({ files, findings: [] });
  const total = files.length > 1 ? ['', `${counted(files.length, 'file')}: ${findingTotals(all)}`] : [];
  return printLines([...files.flatMap(fileLines), ...total]);
}

export function addCheck(program: Command): void {
  program
    .command('check')
    .description('list what is wrong with files; exits with 1 if there are errors')
    .argument('<path...>')
    .option('--json', 'print JSON')
    .addOption(asOption())
    .addOption(yearOption())
    .addOption(dateOption())
    .action(check);
}
