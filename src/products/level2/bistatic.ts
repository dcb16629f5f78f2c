/** Bistatic radar power spectra: table 6-10 of the naming convention. */
import { crossSpectra } from '../../analysis/signal/crossSpectra.ts';
import { heldAt, type Job, UserError } from '../../core/job.ts';
import { Instant } from '../../core/time/instant.ts';
import { Decimal } from '../../core/values/decimal.ts';
import { counted, listed } from '../../core/wording.ts';
import { ESA_COLUMNS } from '../../formats/esa/esa-table/columns/index.ts';
import type { OpenFile } from '../../formats/open.ts';
import { damageNotes } from '../damage.ts';
import type { EsaRow } from '../esa/batch.ts';
import { chosenLetter, letterOf } from '../esa/letter.ts';
import { tableProduct } from '../esa/table.ts';
import type { Products, Settings } from '../product.ts';
import { channelsOf, sharedStretches } from './channels.ts';

/** J/K. */
const BOLTZMANN = 1.380649e-23;
const POWERS = ESA_COLUMNS.bistatic_spectra.filter(({ unit }) => unit === 'W').map(({ id }) => id);
const ZEROS = Object.fromEntries(POWERS.map((id) => [id, 0]));
const SCALING =
  'Each spectrum is scaled so that its noise, taken from the median bin, is k T times the width of a bin. The shape of the receiver’s filter and the phase between its channels are not calibrated.';

function sizeOf(settings: Settings, rate: number): { bins: number; frames: number } {
  const [bins, seconds] = [
    Number(settings['spectrum-bins']?.trim() || 1024),
    Number(settings['spectrum-seconds']?.trim() || 10),
  ];
  if (!(Number.isInteger(Math.log2(bins)) && bins >= 16 && bins <= 65_536)) {
    throw new UserError(
      `The setting spectrum-bins takes a power of two from 16 to 65536, not "${settings['spectrum-bins'] ?? ''}".`,
    );
  }
  const frames = Math.floor((seconds * rate) / bins + 1e-9);
  if (frames >= 1 && Number.isFinite(frames)) return { bins, frames };
  throw new UserError(`The setting spectrum-seconds must be at least ${bins / rate}, which ${bins} samples take.`);
}

export async function makeBistatic(given: readonly OpenFile[], settings: Settings, job: Job): Promise<Products> {
  const inputs = [...new Set(given)];
  const channels = channelsOf(inputs, settings.bistatic ?? '');
  const sources = inputs.map(({ source }) => source.name);
  const [
    {
      file,
      stream: { rate },
    },
  ] = channels;
  const stations = [...new Set(inputs.flatMap(({ reading }) => reading.summary().stations.map(({ id }) => id)))];
  if (stations.length > 1) throw new UserError(`${listed(sources)} are of different stations: ${stations.join(', ')}.`);
  const { bins, frames } = sizeOf(settings, rate);
  const seconds = (bins * frames) / rate;
  const { shared, lacking } = sharedStretches(channels, bins * frames);
  if (shared.length === 0)
    throw new UserError(`No stretch of ${seconds} s is whole in every signal of ${listed(sources)}.`);
  const start = Instant.ofStamp(shared[0].start, 6);
  const indexOf = (id: string): number => channels.findIndex((channel) => channel.id === id);
  const bands = ['x', 's'].filter((band) => indexOf(`${band}_rcp`) >= 0 && indexOf(`${band}_lcp`) >= 0);
  const pairs = bands.map((band) => [indexOf(`${band}_rcp`), indexOf(`${band}_lcp`)] as const);
  const watts = channels.map(({ kelvin }) => (BOLTZMANN * kelvin * rate) / bins);

  async function* rows(reading: Job): AsyncIterable<EsaRow[]> {
    for (const [n, { start: own, stretches }] of shared.entries()) {
      const { powers, products } = await crossSpectra(
        stretches,
        pairs,
        { bins, frames },
        heldAt(reading, n / shared.length),
      );
      const silent = powers.findIndex((power) => !power.every(Number.isFinite));
      if (silent >= 0)
        throw new UserError(`${channels[silent].file.source.name} has no noise to scale spectrum ${n + 1} by.`);
      yield Array.from({ length: bins }, (_, k) => {
        const row: Record<string, number> = { ...ZEROS };
        channels.forEach(({ id }, c) => (row[`${id}_power`] = powers[c][k] * watts[c]));
        for (const [p, [right, left]] of pairs.entries()) {
          const scale = Math.sqrt(watts[right] * watts[left]);
          row[`${bands[p]}_cross_real`] = products[p][2 * k] * scale;
          row[`${bands[p]}_cross_imaginary`] = products[p][2 * k + 1] * scale;
        }
        return {
          ...row,
          spectrum_number: n + 1,
          centre_time: start.seconds.toNumber() + (own - shared[0].start) + seconds / 2,
          bin_number: k + 1,
          frequency: Decimal.of(((k - bins / 2) * rate) / bins).rounded(6),
        };
      });
    }
  }

  const { letter, notes } = letterOf(file, chosenLetter(settings), undefined);
  const uses = channels.map(
    (one) => `${one.id.toUpperCase()} is ${one.file.source.name}, ${one.stream.title}, at ${one.kelvin} K.`,
  );
  const description = `Bistatic radar spectra, each the mean of ${counted(frames, 'transform')} of ${bins} samples under a Hann window. Frequency is from the middle of the recorded band. A cross spectrum is RCP times the conjugate of LCP. ${SCALING} ${uses.join(' ')}`;
  const { files } = await tableProduct(
    {
      ...{ kind: 'bistatic_spectra', description, rows, sources, stations, settings, scientific: POWERS },
      name: { spacecraft: letter, station: stations.at(0) ?? 0, source: 'RSR0', level: 'L02', dataType: 'BSR', start },
      host: file.reading.summary().spacecraft.at(0)?.name,
      span: [start, Instant.ofStamp(shared[shared.length - 1].start + seconds, 6)],
    },
    job,
  );
  const gaps = lacking > 0 ? [`Left out ${counted(lacking, 'spectrum', 'spectra')} that not every signal covers.`] : [];
  return { files, notes: [...uses, SCALING, ...gaps, ...inputs.flatMap(damageNotes), ...notes] };
}
