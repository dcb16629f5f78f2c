import type { Format } from '../core/format.ts';
import { atdf } from './atdf/format.ts';
import { eop } from './eop/format.ts';
import { esaTable } from './esa-table/format.ts';
import { ifmsOpenLoop } from './ifms-open-loop/format.ts';
import { mediaCalibration } from './media-calibration/format.ts';
import { ionex } from './ionex/format.ts';
import { klobuchar } from './klobuchar/format.ts';
import { ifmsSupportLog } from './ifms-support-log/format.ts';
import { ifms } from './ifms/format.ts';
import { odf } from './odf/format.ts';
import { pds4Label } from './pds4-label/format.ts';
import { pds3Label } from './pds3-label/format.ts';
import { rdef } from './rdef/format.ts';
import { redr } from './redr/format.ts';
import { rsc1111 } from './rsc-11-11/format.ts';
import { rsc116 } from './rsc-11-6/format.ts';
import { rsc119 } from './rsc-11-9/format.ts';
import { rsr } from './rsr/format.ts';
import { text } from './text/format.ts';
import { tnf } from './tnf/format.ts';
import { unknown } from './unknown/format.ts';
import { weather } from './weather/format.ts';

/** Among formats that claim a file equally, the earlier wins. */
export const FORMATS: readonly Format[] = [
  odf,
  tnf,
  atdf,
  rsr,
  redr,
  rsc116,
  rsc119,
  rsc1111,
  rdef,
  ifmsOpenLoop,
  ifms,
  ifmsSupportLog,
  weather,
  mediaCalibration,
  eop,
  esaTable,
  ionex,
  klobuchar,
  pds3Label,
  pds4Label,
  text,
  unknown,
];
