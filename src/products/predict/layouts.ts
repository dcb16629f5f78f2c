/** The three predict tables: what goes into their columns, and what their labels say of it. */
import { Decimal } from '../../core/values/decimal.ts';
import type { TableKind } from '../../formats/esa/esa-table/variants.ts';
import type { Forecast } from '../../geometry/forecast.ts';
import { C } from '../../geometry/vectors.ts';
import type { EsaRow } from '../esa/batch.ts';

export interface Layout {
  readonly kind: TableKind;
  readonly ways: 1 | 2;
  readonly conventions: string;
  cells(forecast: Forecast): EsaRow;
}

const SPEEDS =
  'Doppler columns are v/c, positive when receding, and defined so that a leg multiplies the frequency by 1 - v/c. ' +
  'The columns with gravity fields repeat the others, since a kernel already holds those forces. ' +
  'Light times are positive, in TDB, and include the relativistic delay. Ephemeris time is in TDB seconds.';

const downSpeeds = ({ downShift }: Forecast): EsaRow => ({
  downlink_doppler: -downShift,
  downlink_doppler_gravity_10: -downShift,
});

/** By their count of columns. */
export const LAYOUTS: Readonly<Record<string, Layout>> = {
  11: {
    kind: 'predict',
    ways: 2,
    conventions:
      'Doppler columns are the shift over the frequency sent, positive when approaching. The light times are in TDB and include ' +
      'the relativistic delay, and the two-way range is the two-way light time multiplied by c.',
    cells: (forecast) => ({
      uplink_doppler: forecast.upShift,
      downlink_doppler: forecast.downShift,
      geometric_range: forecast.distance,
      two_way_range: forecast.roundTrip * C,
      downlink_light_time: forecast.down,
      two_way_light_time: forecast.roundTrip,
      elevation: forecast.elevation,
    }),
  },
  13: {
    kind: 'predict_two_way',
    ways: 2,
    conventions: `${SPEEDS} The two-way range is the sum of the two straight legs, without that delay.`,
    cells: (forecast) => ({
      uplink_doppler: -forecast.upShift,
      uplink_doppler_gravity_10: -forecast.upShift,
      ...downSpeeds(forecast),
      geometric_range: forecast.distance,
      two_way_range: forecast.pathLength,
      downlink_light_time: forecast.down,
      two_way_light_time: forecast.roundTrip,
    }),
  },
  9: {
    kind: 'predict_one_way',
    ways: 1,
    conventions: SPEEDS,
    cells: (forecast) => ({
      // The convention gives no resolution here, so it is that of the two-way table.
      geometric_range: Decimal.of(forecast.distance).rounded(1),
      ...downSpeeds(forecast),
      downlink_light_time: forecast.down,
    }),
  },
};
