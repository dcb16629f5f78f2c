/** A label, a decoder and a manifest may all see one fault. It becomes one finding, which names the other witnesses. */
import { nameOf } from '../../core/paths.ts';
import { md5Fault } from '../../formats/pds/label/fileChecks.ts';
import { CONTENT, PRODUCT } from '../../formats/pds/label/findingKinds.ts';
import { type Delivery, isFault } from '../delivery.ts';
import { findingOf } from '../findingKinds.ts';
import type { DeliveryFinding } from '../model.ts';
import { type FileSummary, isDecoded, isLabel } from '../summary.ts';
import type { ListEvidence } from './lists.ts';

/** A label's findings that its data file is not the one that was labelled, the most telling first. */
const CHANGES = [
  PRODUCT.lineEnds,
  PRODUCT.truncated,
  PRODUCT.size,
  CONTENT.extraRecords,
  PRODUCT.undescribed,
  PRODUCT.md5,
].map(({ code }) => code);
/** Those that a wrong label could hardly cause. */
const PROOFS = [PRODUCT.lineEnds, PRODUCT.truncated, PRODUCT.md5].map(({ code }) => code);
/** What a decoder says of a file that has lost its end. */
const LOST_END = ['truncated', 'short_last_line', 'gzip_cut', 'empty_file'];
/** A changed byte spoils its own record, and the step to the next. What recurs more often has another cause. */
const MAX_ECHOES = 2;
const MAX_QUOTED = 3;

/** Records with a label attached count as data. */
const isOnlyLabel = (file: FileSummary): boolean => isLabel(file) && !isDecoded(file);

function withEchoes(cause: DeliveryFinding, echoes: readonly DeliveryFinding[]): DeliveryFinding {
  const others = [...new Set(echoes.map(({ message }) => message))].filter((message) => message !== cause.message);
  if (others.length === 0) return cause;
  return { ...cause, message: `${cause.message} Seen with it: ${others.slice(0, MAX_QUOTED).join(' ')}` };
}

/** As it stands under the file that it is about. A place in another file is kept by naming that. */
function movedTo(file: FileSummary, finding: DeliveryFinding, label: FileSummary): DeliveryFinding {
  const { file: holder = label.path, ...rest } = finding;
  return holder === file.path ? rest : { ...rest, file: holder };
}

function takeFromLabels(
  delivery: Delivery,
  file: FileSummary,
  matches: (finding: DeliveryFinding) => boolean,
): DeliveryFinding[] {
  return delivery.witnessesOf(file).flatMap((label) => {
    const isAbout = ({ file: holder, message }: DeliveryFinding): boolean =>
      holder ? holder === file.path : delivery.dataOf(label).length === 1 || message.includes(nameOf(file.path));
    const taken = delivery.take(label, (finding) => matches(finding) && isAbout(finding));
    return taken.map((finding) => movedTo(file, finding, label));
  });
}

function mergeFile(delivery: Delivery, file: FileSummary, checksum: DeliveryFinding | undefined): boolean {
  // A file that could not be opened has said so itself.
  if (!file.md5) takeFromLabels(delivery, file, ({ code }) => code === PRODUCT.unreadableFile.code);
  const changes = takeFromLabels(delivery, file, ({ code }) => CHANGES.includes(code));
  changes.sort((a, b) => CHANGES.indexOf(a.code) - CHANGES.indexOf(b.code));
  const isCut = (finding: DeliveryFinding): boolean => isFault(finding) && LOST_END.includes(finding.code);
  const ends = delivery.take(file, isCut);
  const isProven = checksum !== undefined || changes.some(({ code }) => PROOFS.includes(code));
  // Where a label knows only the MD5, the decoder's word that the file is cut says more.
  const [telling, hashes] = [false, true].map((is) => changes.filter(({ code }) => (code === PRODUCT.md5.code) === is));
  const witnesses = [...telling, ...ends, ...hashes, ...(checksum ? [checksum] : [])];
  const cause = witnesses.find(({ severity }) => severity === 'error') ?? witnesses.at(0);
  if (!cause) return false;

  const isEcho = (finding: DeliveryFinding): boolean => isProven && isFault(finding) && finding.count <= MAX_ECHOES;
  const echoes = [
    ...delivery.take(file, isEcho),
    ...takeFromLabels(delivery, file, (finding) => finding.file !== undefined && isEcho(finding)),
  ];
  // A checksum cannot say where a byte has changed, but a decoder that stumbles over it can.
  const isHash = cause === checksum || hashes.includes(cause);
  const clue = isHash ? echoes.find(({ offset }) => offset !== null) : undefined;
  const place = clue && { offset: clue.offset, places: clue.places, line: clue.line, file: clue.file };
  delivery.add(file, withEchoes({ ...cause, ...place }, [...echoes, ...witnesses]));
  return true;
}

export function checkMd5s(delivery: Delivery): void {
  for (const label of delivery.labels) {
    for (const declared of label.declared.md5s) {
      const found = delivery.find(declared.path)?.md5;
      const fault = found && md5Fault(declared.name, declared.value, found);
      if (fault) delivery.add(label, findingOf(PRODUCT.md5, fault, declared));
    }
  }
}

/** Returns the data files that have lost or changed bytes. */
export function mergeDamage(delivery: Delivery, { changed }: ListEvidence): Set<FileSummary> {
  const damaged = new Set<FileSummary>();
  for (const file of delivery.files) {
    if (!isOnlyLabel(file) && mergeFile(delivery, file, changed.get(file))) damaged.add(file);
  }
  return damaged;
}

/** A label that was edited after the manifest was made: its fault, if it has one, is the finding. */
export function mergeLabelChanges(delivery: Delivery, { changed }: ListEvidence, ignored: readonly string[]): void {
  for (const [file, checksum] of changed) {
    if (!isOnlyLabel(file)) continue;
    const faults = delivery.findingsOf(file).filter((finding) => isFault(finding) && !ignored.includes(finding.code));
    const fault = faults.find(({ severity }) => severity === 'error') ?? faults.at(0);
    delivery.take(file, (finding) => finding === fault);
    // A failed checksum is an error, and merging must not let the delivery pass.
    delivery.add(file, fault ? { ...withEchoes(fault, [checksum]), severity: 'error' } : checksum);
  }
}
