/** The record of a run: what went in, what came out, and what was and was not applied. */
import { counted } from '../../core/wording.ts';
import type { OpenFile } from '../../formats/open.ts';
import { inAscii, labelText, quoted } from '../esa/odl.ts';
import type { CalibratedBand, Values } from './calibration.ts';
import type { Options } from './options.ts';
import { roleOf } from './roles.ts';
import { RANGING_SETTINGS } from './settings.ts';
import { spanText } from './span.ts';

const METHOD = [
  'observed   = delay + n * ambiguity, with n rounded to the nearest whole number',
  'calibrated = observed - equipment - transponder - Z correction - ionosphere',
  'predicted  = predict table + troposphere + relativistic delay',
  'residual   = calibrated - predicted',
  'The specification takes the Z correction off the equipment delay in its text, and off the',
  'light time in its formula. The formula is followed. A negative setting gives the other sign.',
  'The distance column is fill: no input gives the position of the spacecraft.',
];

/** Attached, as a label of its own would have the same name as the range table's. */
const LABEL = labelText([
  ['RECORD_TYPE', 'STREAM'],
  ['TEXT', [['NOTE', quoted('The processing log of the level 2 range table of the same name.')]]],
]);

const nanoseconds = (seconds: number): string => `${(seconds * 1e9).toFixed(3)} ns`;

function extent(values: Values, absent = 'not applied'): string {
  if (!values) return absent;
  const [least, most] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
  return `${nanoseconds(least)} to ${nanoseconds(most)}`;
}

function bandLines(band: CalibratedBand): string[] {
  const { pass, equipment } = band;
  const { uplink, downlink, turnaround, tone } = pass.parts[0].set.frequencies;
  const scatter = equipment && equipment.deviation >= 0 ? `, scatter ${nanoseconds(equipment.deviation)}` : '';
  const facts = {
    Samples: `${pass.samples.length}, ${spanText(pass)}`,
    Uplink: `${String(uplink?.rounded(6))} Hz`,
    Downlink: `${String(downlink?.rounded(6))} Hz`,
    'Transponder ratio': turnaround ? `${String(turnaround.numerator)}/${String(turnaround.denominator)}` : 'unknown',
    'Ranging tone': `${String(tone?.rounded(6))} Hz`,
    'Equipment delay': equipment
      ? `${nanoseconds(equipment.mean)}${scatter}, from ${counted(equipment.pass.samples.length, 'sample')}`
      : 'not applied',
    'Transponder delay': nanoseconds(band.transponder),
    'Z correction': nanoseconds(band.zCorrection),
    Ionosphere: extent(band.ionosphere),
    Troposphere: extent(band.predicted && band.troposphere),
    'Relativistic delay': extent(band.predicted && band.relativity),
    Residual: extent(band.residuals, 'none, without a predict table'),
  };
  return Object.entries(facts).map(([label, value]) => `${label.padEnd(20)}${value}`);
}

export function logText(
  inputs: readonly OpenFile[],
  created: readonly string[],
  bands: readonly CalibratedBand[],
  options: Options,
  notes: readonly string[],
): string {
  const settings = RANGING_SETTINGS.filter(({ id }) => options.text(id)).map(
    ({ id, unit = '' }) => `${id.padEnd(24)}${options.text(id)} ${unit}`,
  );
  const sections: [string, readonly string[]][] = [
    ['FILES USED FOR PROCESSING', inputs.map((file) => `${(roleOf(file) ?? '').padEnd(24)}${file.source.name}`)],
    ['FILES CREATED DURING PROCESSING', created],
    ['SETTINGS', settings],
    ...bands.map((band): [string, string[]] => [`${band.pass.band} BAND`, bandLines(band)]),
    ['METHOD', METHOD],
    ['PROCESSING INFO', notes],
  ];
  const lines = sections.flatMap(([title, body]) => ['', `${title}:`, '-'.repeat(title.length + 1), ...body]);
  const text = ['RADIOSCOPE: IFMS RANGING, LEVEL 1A TO LEVEL 2', ...lines];
  return LABEL + text.map((line) => `${inAscii(line).trimEnd()}\r\n`).join('');
}
