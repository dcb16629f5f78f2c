import { kind } from '../../core/findings.ts';

export const ATDF_FINDINGS = {
  impossibleTime: kind('impossible_time', 'error', 'A date or time does not exist'),
  otherFormat: kind('format_id', 'error', 'Records are of another format'),
  noIdentification: kind('no_identification', 'warning', 'The file has no identification record'),
  blockFill: kind('block_fill', 'warning', 'The last block is not full'),
  emptyRecords: kind('empty_records', 'warning', 'Records of zeros stand amid the data'),
  spacecraft: kind('spacecraft_mismatch', 'warning', 'Records name another spacecraft than the file'),
  countSpacing: kind('count_spacing', 'warning', 'The spacing of high-rate counts is in doubt'),
  joined: kind('joined_passes', 'note', 'Several passes are joined'),
  layout1977: kind('layout_1977', 'note', 'The records of 1977 are not described'),
};
