/** The level 2 table of one pass, with its label. */
import { heldAt, type Job, stepOf } from '../../core/job.ts';
import { type DistanceChoice, distancesOf } from '../../geometry/distance.ts';
import { pathLabel } from '../../tracking/wording.ts';
import type { EsaRow } from '../esa/batch.ts';
import { tableProduct, type TableRecipe } from '../esa/table.ts';
import type { ProductFile } from '../product.ts';
import { type Kind, TableAccount } from './account.ts';
import { dopplerRows, type PassContext, rangeRows } from './rows.ts';

const DESCRIPTIONS: Readonly<Record<Kind, string>> = {
  doppler_level_2:
    'Each row is the mean over a count, tagged at its middle. The predicted frequency includes the atmosphere correction.',
  range_level_2:
    'The orbit resolves the ambiguity. The calibrated light time is the observed one less the equipment delay and, where the log lists them, the troposphere and the ionosphere. The plasma between the planets is not taken out. The predict is for empty space.',
};
const ONE_WAY = 'The transmit frequency is a line fitted to these data, so the residuals have no offset and no drift.';

export async function passTable(
  context: PassContext,
  distance: DistanceChoice,
  facts: Omit<TableRecipe, 'kind' | 'rows' | 'description'>,
  job: Job,
): Promise<{ files: readonly ProductFile[]; account: TableAccount }> {
  const { residuals } = context;
  const { reader, model } = residuals;
  const { link, spans } = reader;
  const kind = link.kind === 'range' ? 'range_level_2' : 'doppler_level_2';
  const account = new TableAccount(kind);
  let isFirstReading = true;

  async function* rows(reading: Job): AsyncIterable<EsaRow[]> {
    for (const [n, span] of spans.entries()) {
      const step = stepOf(reading, n, spans.length);
      const block = await residuals.read(span, step);
      const { observations } = block;
      if (observations.length === 0) continue;
      const held = heldAt(step, 1);
      const stamps = Array.from({ length: observations.length }, (_, i) => observations.time(i));
      const distances = model.loadRoute ? [] : await distancesOf(model, link, stamps, distance, account.used, held);
      const own = await (link.kind === 'range' ? rangeRows : dopplerRows)(context, block, span, held);
      const whole = own.map((row, i) => ({ ...row, distance: distances.at(i) ?? null }));
      if (isFirstReading) account.add(block, whole);
      yield whole;
    }
    isFirstReading = false;
  }

  const isFitted = Number.isFinite((await residuals.oscillator(heldAt(job, 0)))?.offset);
  if (isFitted) account.doubts.add(ONE_WAY);
  const what = link.kind === 'range' ? 'Range' : `Doppler in counts of ${link.countTime} s`;
  const description = [
    `${what}: ${pathLabel(link).replaceAll(' ·', ',')}.`,
    DESCRIPTIONS[kind],
    ...(isFitted ? [ONE_WAY] : []),
    'The processing log says what was applied, and why any value is fill.',
  ].join(' ');
  return { files: (await tableProduct({ ...facts, kind, description, rows }, job)).files, account };
}
