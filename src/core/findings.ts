/** error: data is lost or contradicts itself. warning: suspicious. note: a known quirk. */
export type Severity = 'error' | 'warning' | 'note';

export const SEVERITIES: readonly Severity[] = ['error', 'warning', 'note'];

export interface FindingKind {
  /** Stable: programs match on it. */
  readonly code: string;
  readonly severity: Severity;
  /** The cause in a few words, true of every occurrence. */
  readonly title: string;
}

export const kind = (code: string, severity: Severity, title: string): FindingKind => ({ code, severity, title });

export interface Finding extends FindingKind {
  /** What was expected and what was found, at the first occurrence. */
  readonly message: string;
  count: number;
  readonly offset: number | null;
  /** The offsets of the first occurrences. */
  readonly places: number[];
  /** Set where the offsets are of another file: its name in the folder. */
  readonly file?: string;
}

const MAX_PLACES = 100;
const MAX_CAUSES = 20;

/** Gathers findings so that one cause is one finding, with a count. */
export class FindingLog {
  private readonly byKind = new Map<FindingKind, Map<string | number, Finding>>();
  private isExcused?: (kind: FindingKind, offset: number) => boolean;

  /** From now on, leaves out what `rule` accepts: faults for which the caller knows a harmless cause. */
  excuse(rule: (kind: FindingKind, offset: number) => boolean): void {
    this.isExcused = rule;
  }

  /**
   * `describe` runs for the first occurrence only, so a fault in every record stays cheap. `cause` tells apart
   * findings of one kind (a station, a field); past a limit they are counted together.
   */
  add(
    kind: FindingKind,
    offset: number | null,
    describe: () => string,
    cause: string | number = '',
    file?: string,
  ): void {
    if (offset !== null && this.isExcused?.(kind, offset)) return;
    let causes = this.byKind.get(kind);
    if (!causes) this.byKind.set(kind, (causes = new Map<string | number, Finding>()));
    const overflows = causes.size >= MAX_CAUSES && !causes.has(cause);
    const key = overflows ? Infinity : cause;
    let finding = causes.get(key);
    if (!finding) {
      const message = overflows ? `${describe()} Further causes of this kind are counted here too.` : describe();
      causes.set(key, (finding = { ...kind, message, count: 0, offset, places: [], ...(file && { file }) }));
    }
    finding.count++;
    if (offset !== null && finding.places.length < MAX_PLACES) finding.places.push(offset);
  }

  /** Worst first, then in file order. */
  list(): Finding[] {
    const rank = (finding: Finding): number => SEVERITIES.indexOf(finding.severity);
    return [...this.byKind.values()]
      .flatMap((causes) => [...causes.values()])
      .sort((a, b) => rank(a) - rank(b) || (a.offset ?? -1) - (b.offset ?? -1));
  }
}

export function worstSeverity(findings: readonly FindingKind[]): Severity | null {
  return SEVERITIES.find((severity) => findings.some((finding) => finding.severity === severity)) ?? null;
}
