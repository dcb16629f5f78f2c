import { type ReactNode, useState } from 'react';
import { dayOfDate } from '../../../core/time/calendar.ts';
import { Instant } from '../../../core/time/instant.ts';
import { leapSecondsBefore, stampOfDay } from '../../../core/time/stamp.ts';
import { tdbSeconds } from '../../../core/time/tdb.ts';
import { Cells } from './Cells.tsx';
import { Figure, numberText, Prose } from './Figure.tsx';
import { Slider } from './Slider.tsx';

const [FIRST_YEAR, LAST_YEAR] = [1973, 2025];
const TAI_LEAD_IN_1972 = 10;
const TT_LESS_TAI = 32.184;
const taiLeadOn = (day: number): number => TAI_LEAD_IN_1972 + leapSecondsBefore(day);
const xOf = (year: number): number => 20 + (520 * (year - FIRST_YEAR)) / (LAST_YEAR - FIRST_YEAR);
const yOf = (year: number): number => 220 - 3 * taiLeadOn(dayOfDate(year, 1, 1));
const STAIRS = Array.from({ length: LAST_YEAR - FIRST_YEAR }, (_, index) => FIRST_YEAR + index + 1)
  .map((year) => `H${xOf(year)}V${yOf(year)}`)
  .join('');

export function TimeScales(): ReactNode {
  const [year, setYear] = useState(2017);
  const [step, setStep] = useState(2);
  const eve = stampOfDay(dayOfDate(year - 1, 12, 31));
  const times = [0, 1, 2, 3, 4].map((index) => Instant.ofStamp(eve + 86_398 + index, 0));
  const time = times[step];
  const lead = taiLeadOn(time.day);
  return (
    <>
      <Prose>
        Stations tag their data in UTC. Its seconds are those of atomic time, TAI, but the Earth turns a little
        unevenly, so now and then a leap second is added at the end of June or December. That last minute has a second
        numbered 60.
      </Prose>
      <Figure
        caption="Five seconds around a New Year, in UTC, and the lead of TAI on each 1 January. Step through them: TDB gains one second each time, leap or no leap."
        height={215}
        controls={
          <>
            <Slider
              label="New Year"
              value={year}
              range={[FIRST_YEAR, LAST_YEAR]}
              text={String(year)}
              onChange={setYear}
            />
            <Slider label="Second" value={step} range={[0, 4]} text={time.clockText()} onChange={setStep} />
          </>
        }
        readings={{
          UTC: time.toString(),
          'TAI − UTC': numberText(lead) + ' s',
          'TDB − UTC': `about ${numberText(lead + TT_LESS_TAI, 3)} s`,
          'TDB since J2000': tdbSeconds(time).toString() + ' s',
        }}
      >
        <Cells
          cells={times.map((each, index) => ({
            text: each.clockText(),
            above: each.dateText('calendar'),
            below: each.seconds.toNumber() >= 86_400 ? 'leap second' : '',
            isLit: index === step,
          }))}
        />
        <text x={20} y={112}>
          TAI − UTC
        </text>
        <path className="curve first" d={`M${xOf(FIRST_YEAR)} ${yOf(FIRST_YEAR)}${STAIRS}`} />
        <circle className="second" cx={xOf(year)} cy={yOf(year)} r={5} />
        {[1980, 1990, 2000, 2010, 2020].map((tick) => (
          <text key={tick} x={xOf(tick)} y={205} textAnchor="middle">
            {tick}
          </text>
        ))}
      </Figure>
      <Prose>
        Orbits need a clock with no jumps. TDB is that clock, counted in seconds from J2000, noon on 1 January 2000. It
        is 32.184 s ahead of TAI, give or take 1.7 ms over the year, as the Earth’s speed and its distance from the Sun
        change the rate of our clocks.
      </Prose>
      <Prose>
        Formats differ. An ODF counts seconds from 1950 as if every day had 86,400, so leap seconds must not be taken
        off. A TNF gives the second of the day, which reaches 86,400 in a leap second. A slip matters: in one second the
        Earth moves 30 km.
      </Prose>
      <Prose>
        Before 1972, UTC ran slow and took steps of a fraction of a second, which Radioscope does not apply: it shows
        such tags as stored and takes TAI as 10 s ahead, so their TDB is too late, by 6 s in 1965. It knows no leap
        second after that of 2016.
      </Prose>
    </>
  );
}
