/** Which of the open files belong with the one in view, as inputs of a product. */
import type { Reading } from '../core/format.ts';
import { DAY_SECONDS, dayOfDate } from '../core/time/calendar.ts';
import { naifCode } from '../network/spacecraft.ts';

type Period = readonly [start: number, stop: number];

interface Subject {
  /** SPICE codes, which kernels and tracking files can both give. None: it is of no one spacecraft. */
  readonly spacecraft: readonly number[];
  /** Stamps. None: it holds at any time. */
  readonly periods: readonly Period[];
  readonly isAncillary: boolean;
}

/** As a stamp, to within the minute or so by which TDB is ahead. */
const J2000 = (dayOfDate(2000, 1, 1) + 0.5) * DAY_SECONDS;
/** It takes in the light time, and a calibration made before or after its pass. */
const REACH = DAY_SECONDS;

function subjectOf(reading: Reading): Subject {
  const { spacecraft, start, stop } = reading.summary();
  const named = spacecraft.flatMap(({ id }) => naifCode(id, start?.stamp()) ?? []);
  const ancillary = reading.ancillary?.();
  if (!ancillary)
    return { spacecraft: named, periods: start && stop ? [[start.stamp(), stop.stamp()]] : [], isAncillary: false };
  const { arcs = [], orientations = [], media = [], earthDays = [] } = ancillary;
  return {
    spacecraft: [...named, ...arcs.map(({ body }) => body).filter((body) => body < 0)],
    periods: [
      ...[...arcs, ...orientations].map((segment): Period => [J2000 + segment.start, J2000 + segment.stop]),
      ...media.map((card): Period => [card.start, card.stop]),
      ...earthDays.map(({ stamp }): Period => [stamp, stamp]),
    ],
    isAncillary: true,
  };
}

const areNear = (a: Period, b: Period): boolean => a[0] - REACH <= b[1] && b[0] - REACH <= a[1];

/**
 * For each reading, whether it fits. Data fit if they are of the spacecraft of `current`, or of the first that has one
 * where `current` is a kernel or calibration of none. The rest must be of no other spacecraft, and near those data in time.
 */
export function fitting(readings: readonly Reading[], current: number): boolean[] {
  const subjects = readings.map(subjectOf);
  const inView = subjects.find((_, n) => n === current);
  const ofCraft = subjects.filter(({ spacecraft }) => spacecraft.length > 0);
  const leads = (subject?: Subject): boolean => !!subject && (!subject.isAncillary || subject.spacecraft.length > 0);
  const lead = leads(inView) ? inView : (ofCraft.find(({ isAncillary }) => !isAncillary) ?? ofCraft.at(0));
  const ours = new Set(lead?.spacecraft);
  const isOurs = ({ spacecraft }: Subject): boolean => spacecraft.some((code) => ours.has(code));
  const data = subjects.filter((subject) => !subject.isAncillary && (subject === lead || isOurs(subject)));
  const times = data.flatMap(({ periods }) => periods);
  const isTimely = ({ periods }: Subject): boolean =>
    periods.length === 0 || times.length === 0 || times.some((time) => periods.some((period) => areNear(period, time)));
  return subjects.map(
    (subject) =>
      subject === inView ||
      data.includes(subject) ||
      ((subject.spacecraft.length === 0 || isOurs(subject) || (subject.isAncillary && ours.size === 0)) &&
        isTimely(subject)),
  );
}
