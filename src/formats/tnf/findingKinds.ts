import { kind } from '../../core/findings.ts';

export const TNF_FINDINGS = {
  length: kind('record_length', 'error', 'A label gives a wrong length'),
  observations: kind('observation_count', 'error', 'A record miscounts its observations'),
  time: kind('impossible_time', 'error', 'A time tag is no real time'),
  notANumber: kind('not_a_number', 'warning', 'A value is NaN or infinite'),
  longer: kind('long_record', 'warning', 'A record is longer than its type'),
  unknown: kind('unknown_record', 'warning', 'A record is of no known type'),
  spacecraft: kind('spacecraft_mismatch', 'warning', 'Records name another spacecraft than the wrapper'),
};
