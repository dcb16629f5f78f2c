import { type Job, stepOf, UserError } from '../../core/job.ts';
import { counted, listed } from '../../core/wording.ts';
import type { OpenFile } from '../../formats/open.ts';
import { damageNotes } from '../damage.ts';
import type { ProductFile, Products, Settings } from '../product.ts';
import { parseTurnarounds, type Turnarounds } from './bands.ts';
import { headerText } from './kvn.ts';
import { DEFAULT_ORIGINATOR, roleOf } from './inputs.ts';
import { Account, segmentTexts } from './message.ts';

const bareName = ({ source }: OpenFile): string => source.name.replace(/^.*[/\\]/, '');

function originatorOf(settings: Settings): string {
  const typed = settings.originator?.trim() ?? '';
  const originator = typed === '' ? DEFAULT_ORIGINATOR : typed;
  if (/^[ -~]{1,200}$/.test(originator)) return originator;
  throw new UserError('The setting "originator" must be at most 200 printable ASCII characters.');
}

/** `taken` is in lower case. */
function freeName(file: OpenFile, taken: ReadonlySet<string>): string {
  const stem = bareName(file)
    .replace(/(?<=.)(\.[^.]*)?(\.gz)?$/i, '')
    .replace(/\p{Cc}/gu, '_');
  for (let n = 1; ; n++) {
    const name = `${stem}${n > 1 ? `-${n}` : ''}.tdm`;
    if (!taken.has(name.toLowerCase())) return name;
  }
}

/** The notes must be known before the message is taken, so it is made once and dropped. */
async function survey(file: OpenFile, ratios: Turnarounds, job: Job): Promise<Account> {
  const account = new Account();
  const texts = segmentTexts(file, ratios, account, job);
  while (!(await texts.next()).done);
  return account;
}

function notesOf(file: OpenFile, name: string, { written, leftOut, rounded }: Account): string[] {
  const source = bareName(file);
  const contents = listed([...written].map(([kind, count]) => counted(count, kind)));
  const notes = [
    contents ? `${name} holds ${contents}.` : `${source} has nothing to write in a Tracking Data Message.`,
  ];
  for (const [reason, count] of leftOut) notes.push(`${source}: left out ${counted(count, 'row')} of ${reason}.`);
  if (rounded > 0) notes.push(`${name}: ${counted(rounded, 'value')} rounded to the standard’s 16 digits.`);
  if (file.format.id === 'atdf' && written.has('received frequency value')) {
    notes.push(`${name}: frequencies assume that the receiver kept to each record’s reference frequency, unramped.`);
  }
  const isRaw =
    file.format.id === 'atdf' || file.reading.tables.some(({ id, rowCount }) => id === 'type_14' && rowCount > 0);
  if (isRaw && written.has('range value')) {
    const which = file.format.id === 'atdf' ? 'range' : 'PN range';
    notes.push(`${name}: ${which} is as measured, with the station’s and the spacecraft’s delays still in it.`);
  }
  return [...notes, ...damageNotes(file)];
}

export async function makeMessages(inputs: readonly OpenFile[], settings: Settings, job: Job): Promise<Products> {
  const [originator, ratios] = [originatorOf(settings), parseTurnarounds(settings.turnaround ?? '')];
  if (inputs.length === 0) throw new UserError('A Tracking Data Message needs an ODF, a TNF or an ATDF.');
  const stranger = inputs.find((file) => roleOf(file) === null);
  if (stranger) {
    throw new UserError(
      `${bareName(stranger)} is read as ${stranger.format.title}, but a Tracking Data Message needs an ODF, a TNF or an ATDF.`,
    );
  }
  const created = new Date();
  const files: ProductFile[] = [];
  const notes: string[] = [];
  const taken = new Set<string>();
  for (const [step, file] of inputs.entries()) {
    const account = await survey(file, ratios, stepOf(job, step, inputs.length));
    const name = freeName(file, taken);
    notes.push(...notesOf(file, name, account));
    if (account.written.size === 0) continue;
    taken.add(name.toLowerCase());
    files.push({
      name,
      isText: true,
      async *pieces(writing) {
        yield headerText(`${bareName(file)}, ${file.format.title}`, originator, created);
        yield* segmentTexts(file, ratios, new Account(), writing);
      },
    });
  }
  if (files.length === 0) throw new UserError(notes.join(' '));
  return { files, notes };
}
