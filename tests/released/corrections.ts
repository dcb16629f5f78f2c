/** Differences from the release that are meant. Each pattern is held against `KEY: WORD`, and says why it is no break. */
export const CORRECTIONS: readonly RegExp[] = [
  // The release left these tables empty, under the headings of another layout.
  /^1977\.tdf (doppler|phase|range|drvid|uplink_phase|ramps|allan_deviation|noise|other|angles) in order: /,
  // Bits that had no meaning have been given theirs.
  /^odf format_1_\w+ fields: undescribed_(189|201|265|283)$/,
  /^tnf type_(04|05|14) fields: reserve(1b?|6)$/,
  // It now takes any body.
  /^constellation settings: body=(mars|venus)$/,
  // The default still adds the delay, but not to a predict that says it holds it.
  /^calibrate-range settings: relativity:add$/,
  // The link still leads to the Signal view, whose plot of power now starts as the total.
  /view=signal: plot:Plot_of_Carrier_power$/,
];
