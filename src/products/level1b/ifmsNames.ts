/** What the naming convention calls an IFMS data set. */
import { UserError } from '../../core/job.ts';
import type { DataSet } from '../../formats/ifms/dataSet.ts';
import { bandOf } from '../../formats/ifms/frequencies.ts';
import { stationsOf, stationText, unitOf } from '../../formats/ifms/identity.ts';
import { PROCESSES } from '../../formats/ifms/settings.ts';
import { ESA_SPACECRAFT } from '../../formats/shared/fileNames/esaCodes.ts';
import type { NameParts } from '../esa/name.ts';
import type { Settings } from '../product.ts';
import { chosenLetter } from './letter.ts';

const LETTERS: Readonly<Partial<Record<string, string>>> = { MEX1: 'M', ROSE: 'R', VEX1: 'V' };
/** By `dap_type`: of a pass, and of a calibration. Types of two characters take the band as their third. */
// prettier-ignore
const DATA_TYPES: Readonly<Partial<Record<string, readonly [string, string]>>> = {
  D1: ['D1', 'C1'], D2: ['D2', 'C2'], RG: ['RG', 'RC'], G1: ['AG1', 'AG1'], G2: ['AG2', 'AG2'], ME: ['MET', 'MET'],
};
const LAST_SEQUENCE = 99;

function letterOf(fileName: string, { header }: DataSet, settings: Settings): string {
  const id = header.code('spacecraft_id') ?? '';
  const [own, chosen] = [LETTERS[id], chosenLetter(settings)];
  const holder = ESA_SPACECRAFT[chosen ?? ''];
  if (id && !own && holder) {
    throw new UserError(
      `${fileName} is of ${id}, but the letter ${String(chosen)} stands for ${holder}. Choose one other than M, R and V.`,
    );
  }
  return own ?? chosen ?? 'X';
}

/** What a name has in place of something for which the convention has no code. */
export function standIns({ header }: DataSet, { spacecraft, station, source }: Omit<NameParts, 'level'>): string[] {
  const craft = header.code('spacecraft_id') ?? 'an unnamed spacecraft';
  const letter = `The naming convention has no letter for ${craft}, so names start with ${spacecraft}. The setting spacecraft-letter gives another.`;
  const place = `The naming convention has no number for ${stationText(header)}, so names have 00${source}.`;
  return [...(LETTERS[craft] ? [] : [letter]), ...(station === 0 ? [place] : [])];
}

/** The parts of its name at either level, or why the convention has none for it. */
export function namePartsOf(fileName: string, set: DataSet, settings: Settings): Omit<NameParts, 'level'> | string {
  const { header, frequencies, body } = set;
  const process = header.code('dap_type') ?? '';
  const stem = DATA_TYPES[process]?.[header.code('dset_kind') === 'CL' ? 1 : 0];
  if (!stem || PROCESSES[process]?.body !== body) return `its header does not say that it holds ${String(body)} data`;
  const band = stem.length === 2 ? bandOf(frequencies.downlink) : '';
  if (band === null) return 'its header and active table give no S- or X-band downlink';
  if (band === 'Ka') return 'the convention has no table for Ka band';
  const start = header.time('ref_time_tag') ?? header.time('first_sample_time');
  if (!start) return 'its header has no start time';
  const sequence = header.number('sequence_id')?.toNumber() ?? 0;
  if (!Number.isInteger(sequence) || sequence < 0 || sequence > LAST_SEQUENCE) {
    return `a name holds sequence numbers from 0 to ${LAST_SEQUENCE}, and its own is ${sequence}`;
  }
  const unit = unitOf(header) ?? /[123]$/.exec(header.code('station_id') ?? '')?.[0] ?? '1';
  const station = stationsOf(header).at(0)?.id ?? 0;
  const spacecraft = letterOf(fileName, set, settings);
  return { spacecraft, station, source: `ICL${unit}`, dataType: stem + band, start, sequence };
}
