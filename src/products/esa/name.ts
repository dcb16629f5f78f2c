/** Names of the form rggttttlll_sss_yydddhhmm_qq.eee. */
import { UserError } from '../../core/job.ts';
import type { Instant } from '../../core/time/instant.ts';

export interface NameParts {
  /** One letter. */
  readonly spacecraft: string;
  /** 0 for several stations, or none. */
  readonly station: number | string;
  /** "ODF0", "ICL1". */
  readonly source: string;
  readonly level: 'L1A' | 'L1B' | 'L02';
  /** "DPX", "RGS". */
  readonly dataType: string;
  /** Cut to the minute. */
  readonly start: Instant;
  /** 0 where it is left out. */
  readonly sequence?: number;
}

const twoDigits = (value: number | string): string => String(value).padStart(2, '0');

export function esaName(parts: NameParts, extension: string): string {
  const { spacecraft, station, source, level, dataType, start, sequence = 0 } = parts;
  for (const [part, value] of Object.entries({ station, 'sequence number': sequence })) {
    if (twoDigits(value).length > 2)
      throw new UserError(`An ESA name has two digits for the ${part}, too few for ${value}.`);
  }
  const time = (start.dateText('ordinal').slice(2) + start.clockText().slice(0, 5)).replace(/[-:]/g, '');
  return `${spacecraft}${twoDigits(station)}${source}${level}_${dataType}_${time}_${twoDigits(sequence)}.${extension}`;
}
