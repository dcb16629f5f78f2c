/** The files of a delivery while they are judged: which label has which data, and the findings so far. */
import { groupedBy } from '../core/grouping.ts';
import { directoryOf } from '../core/paths.ts';
import type { DeliveryFinding, Judging } from './model.ts';
import { inOrder, stemOf } from './paths.ts';
import { type FileSummary, isLabel, type LabelSummary } from './summary.ts';

export function isFault({ severity }: DeliveryFinding): boolean {
  return severity !== 'note';
}

export class Delivery {
  /** In order of path. */
  readonly files: readonly FileSummary[];
  readonly labels: readonly LabelSummary[];
  /** On the delivery as a whole. */
  readonly general: DeliveryFinding[] = [];
  /** The paths, in lower case, of files whose absence has been reported. */
  readonly missed = new Set<string>();
  readonly earlier: NonNullable<Judging['earlier']>;
  private readonly byPath: ReadonlyMap<string, FileSummary>;
  private readonly byFoldedPath: ReadonlyMap<string, FileSummary[]>;
  private readonly claims = new Map<FileSummary, LabelSummary[]>();
  private readonly data = new Map<FileSummary, FileSummary[]>();
  private readonly chosen = new Map<FileSummary, LabelSummary>();
  private readonly findings = new Map<FileSummary, DeliveryFinding[]>();

  constructor(summaries: readonly FileSummary[], { pairings = {}, earlier }: Judging = {}) {
    this.earlier = earlier ?? { lidvids: [], paths: [] };
    this.files = [...summaries].sort((a, b) => inOrder(a.path, b.path));
    this.labels = this.files.filter(isLabel);
    this.byPath = new Map(this.files.map((file) => [file.path, file]));
    this.byFoldedPath = groupedBy(this.files, ({ path }) => path.toLowerCase());
    for (const file of this.files) this.findings.set(file, [...file.findings]);
    this.pairByPointer();
    this.pairByName();
    for (const [file, labels] of this.claims) labels.sort((a, b) => unfitness(a, file) - unfitness(b, file));
    for (const [dataPath, labelPath] of Object.entries(pairings)) {
      const [file, label] = [this.byPath.get(dataPath), this.byPath.get(labelPath)];
      if (!file || !label || !isLabel(label)) continue;
      this.pair(label, file);
      this.chosen.set(file, label);
      this.claims.get(file)?.sort((a, b) => Number(b === label) - Number(a === label));
    }
  }

  /** Whatever the letter case, but an exact match first. */
  find(path: string): FileSummary | undefined {
    return this.byPath.get(path) ?? this.byFoldedPath.get(path.toLowerCase())?.[0];
  }

  /** The one in use first. */
  labelsOf(file: FileSummary): readonly LabelSummary[] {
    return this.claims.get(file) ?? [];
  }

  /** Those whose word on the file counts against it. Once the user has chosen one, the others answer for themselves. */
  witnessesOf(file: FileSummary): readonly LabelSummary[] {
    const chosen = this.chosen.get(file);
    return chosen ? [chosen] : this.labelsOf(file);
  }

  dataOf(label: FileSummary): readonly FileSummary[] {
    return this.data.get(label) ?? [];
  }

  findingsOf(file: FileSummary): readonly DeliveryFinding[] {
    return this.findings.get(file) ?? [];
  }

  add(file: FileSummary, finding: DeliveryFinding): void {
    this.findings.get(file)?.push(finding);
  }

  /** Removes the findings that match, and returns them. */
  take(file: FileSummary, matches: (finding: DeliveryFinding) => boolean): DeliveryFinding[] {
    const groups = groupedBy(this.findingsOf(file), matches);
    this.findings.set(file, groups.get(false) ?? []);
    return groups.get(true) ?? [];
  }

  private pair(label: LabelSummary, file: FileSummary): void {
    const labels = this.claims.get(file) ?? [];
    if (labels.includes(label)) return;
    this.claims.set(file, [...labels, label]);
    const data = this.data.get(label) ?? [];
    data.push(file);
    this.data.set(label, data);
  }

  private pairByPointer(): void {
    for (const label of this.labels) {
      if (label.declared.isAttached) this.pair(label, label);
      for (const { name, path } of label.declared.pointers) {
        const wanted = path ?? directoryOf(label.path) + name;
        const file = this.find(wanted);
        if (file) this.pair(label, file);
        else this.missed.add(wanted.toLowerCase());
      }
    }
  }

  /** For labels that name no file. One whose pointer fails has already looked for a file of its own name. */
  private pairByName(): void {
    const unclaimed = this.files.filter((file) => !isLabel(file) && !this.claims.has(file));
    const byStem = groupedBy(unclaimed, ({ path }) => stemOf(path));
    for (const label of this.labels) {
      if (label.declared.isAttached || label.declared.pointers.length > 0) continue;
      const candidates = byStem.get(stemOf(label.path)) ?? [];
      const file = candidates.find(({ format }) => format !== 'text' && format !== 'table') ?? candidates.at(0);
      if (file) this.pair(label, file);
    }
  }
}

/** Of several labels, a detached one with the file's own name and without errors is best. */
function unfitness(label: LabelSummary, file: FileSummary): number {
  const hasErrors = label.findings.some(({ severity }) => severity === 'error');
  return 4 * Number(label === file) + 2 * Number(stemOf(label.path) !== stemOf(file.path)) + Number(hasErrors);
}
