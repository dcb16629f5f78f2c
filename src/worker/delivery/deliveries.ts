/** Deliveries: their files, the summary of each, and the verdict. */
import type { FileSummary } from '../../archive/inspect.ts';
import type { DeliveryFiles, DeliveryFinding, DeliveryReport, FileReport, Judging } from '../../archive/model.ts';
import { isArchive, unpackArchive } from '../../containers/archives.ts';
import { type Severity, worstSeverity } from '../../core/findings.ts';
import { type Job, UserError } from '../../core/job.ts';
import { nameOf } from '../../core/paths.ts';
import type { AncillaryFile } from '../../geometry/surroundings.ts';
import { blobSource } from '../blobSource.ts';
import type { PageJob } from '../jobs.ts';
import { inspectAll } from './checkPool.ts';
import { deliveryFiles, type PlacedFile } from './deliveryFiles.ts';

export type FileMarks = Readonly<
  Partial<Record<string, { readonly format: string; readonly severity: Severity | null }>>
>;
export type ReportForm = 'html' | 'json' | 'csv';

interface Delivery {
  readonly name: string;
  readonly files: DeliveryFiles;
  readonly summaries: FileSummary[];
  readonly findings: readonly DeliveryFinding[];
  report?: DeliveryReport;
  /** The labels that were read again for the user's pairings, and those pairings as JSON. */
  reread?: { readonly pairings: string; readonly labels: readonly FileSummary[] };
  /** Its kernels and calibrations, where it has passes for them. */
  ancillary?: AncillaryFile[];
}

const deliveries = new Map<number, Delivery>();

/** The files of deliveries that are still being handed over. */
const arriving = new Map<number, PlacedFile[]>();

export function deliveryOf(id: number): Delivery {
  const delivery = deliveries.get(id);
  if (!delivery) throw new UserError('This delivery is no longer open.');
  return delivery;
}

export function ancillaryOfDelivery(id?: number): AncillaryFile[] {
  return deliveries.get(id ?? NaN)?.ancillary ?? [];
}

function reportOf(id: number): DeliveryReport {
  const { report } = deliveryOf(id);
  if (!report) throw new UserError('The delivery has not been checked yet.');
  return report;
}

/** A file that cannot be read is none, and says why when it is opened. */
export function areArchives(_job: Job, files: readonly File[]): Promise<boolean[]> {
  return Promise.all(files.map((file) => isArchive(blobSource(file, file.name)).catch(() => false)));
}

export async function unpack(
  job: Job,
  archive: File,
): Promise<{ placed: PlacedFile[]; findings: readonly DeliveryFinding[] }> {
  const { entries, findings } = await unpackArchive(blobSource(archive, archive.name), job);
  return {
    placed: entries.map(({ path, blob }) => ({ path, file: new File([blob], nameOf(path)) })),
    findings,
  };
}

/** Adds to the files that `checkDelivery` will take. */
export function placeFiles(_job: Job, id: number, some: readonly PlacedFile[]): void {
  if (!arriving.has(id)) arriving.set(id, []);
  arriving.get(id)?.push(...some);
}

/** `findings` are those of gathering the files. It offers `FileMarks` as it goes. */
export async function checkDelivery(
  job: PageJob,
  id: number,
  name: string,
  findings: readonly DeliveryFinding[],
): Promise<void> {
  const placed = arriving.get(id) ?? [];
  arriving.delete(id);
  const summaries: FileSummary[] = [];
  const delivery: Delivery = { name, files: deliveryFiles(placed), summaries, findings };
  deliveries.set(id, delivery);
  const marks = (): FileMarks =>
    Object.fromEntries(
      summaries.map(({ path, format, findings: own }) => [path, { format, severity: worstSeverity(own) }]),
    );
  const onSummary = (summary: FileSummary): void => {
    summaries.push(summary);
    job.offer(marks);
  };
  await inspectAll(placed, onSummary, job);
  const { validated } = await import('./schemas.ts');
  (await validated(delivery.files, summaries, job)).forEach((summary, n) => (summaries[n] = summary));
  const { ancillaryIn, holdsOrbits, withResiduals } = await import('../../archive/residuals.ts');
  if (!holdsOrbits(summaries)) return;
  (await withResiduals(delivery.files, summaries, {}, job)).forEach((summary, n) => (summaries[n] = summary));
  delivery.ancillary = await ancillaryIn(delivery.files, summaries, job);
}

async function summariesWith(pairings: Judging['pairings'], delivery: Delivery, job: Job): Promise<FileSummary[]> {
  const { files, summaries } = delivery;
  if (!pairings) return summaries;
  if (delivery.reread?.pairings !== JSON.stringify(pairings)) {
    const [{ rereadLabels }, { validated }] = await Promise.all([
      import('../../archive/pairings.ts'),
      import('./schemas.ts'),
    ]);
    const labels = await validated(files, await rereadLabels(files, summaries, pairings, job), job);
    delivery.reread = { pairings: JSON.stringify(pairings), labels };
  }
  const { labels } = delivery.reread;
  return summaries.map((summary) => labels.find(({ path }) => path === summary.path) ?? summary);
}

/** The pictures stay here until the page has room for them. */
export async function judgeDelivery(job: Job, id: number, judging: Judging): Promise<DeliveryReport> {
  const { judge } = await import('../../archive/judge.ts');
  const delivery = deliveryOf(id);
  const summaries = await summariesWith(judging.pairings, delivery, job);
  const report = (delivery.report = judge(delivery.name, summaries, [...delivery.findings], judging));
  return {
    ...report,
    files: report.files.map((file) => ({ ...file, thumbnail: file.thumbnail && { ...file.thumbnail, svg: '' } })),
  };
}

export function thumbnails(_job: Job, id: number, from: number, to: number): FileReport[] {
  return reportOf(id)
    .files.filter(({ thumbnail }) => thumbnail)
    .slice(from, to);
}

export async function exportReport(_job: Job, id: number, form: ReportForm): Promise<Blob> {
  const { reportCsv, reportHtml, reportJson } = await import('../../archive/report/index.ts');
  return new Blob([{ html: reportHtml, json: reportJson, csv: reportCsv }[form](reportOf(id))]);
}

export function closeDelivery(_job: Job, id: number): void {
  arriving.delete(id);
  deliveries.delete(id);
}
