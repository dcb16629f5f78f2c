import { kind } from '../../core/findings.ts';

export const ODF_FINDINGS = {
  missingHeader: kind('missing_header', 'error', 'Records stand under no header of their own'),
  missingGroup: kind('missing_group', 'warning', 'A required group is missing'),
  groupOrder: kind('group_order', 'warning', 'Groups are out of order'),
  packetNumber: kind('packet_number', 'warning', 'A header is not where it says it is'),
  blockFill: kind('block_fill', 'warning', 'The last block is not full'),
  dirtyFill: kind('fill_not_zero', 'note', 'The block fill is not all zeros'),
  afterEnd: kind('data_after_end', 'warning', 'The file goes on after its end'),
  formatId: kind('format_id', 'warning', 'Records claim another format'),
  epoch: kind('reference_epoch', 'warning', 'Times do not count from 1950'),
  spacecraft: kind('spacecraft_mismatch', 'warning', 'Records name another spacecraft than the label'),
  rampStation: kind('ramp_station', 'error', 'A ramp names another station than its header'),
  summaryCount: kind('summary_count', 'error', 'The summary disagrees with the orbit data'),
};
