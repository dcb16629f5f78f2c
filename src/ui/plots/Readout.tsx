import type { CSSProperties, ReactNode } from 'react';
import { type Axis, isClock } from '../../core/plot/plot.ts';
import { yearlessText } from '../../core/plot/yearless.ts';
import { type DateStyle, Instant } from '../../core/time/instant.ts';
import { Decimal } from '../../core/values/decimal.ts';
import { grouped } from '../../core/wording.ts';
import type { Picture } from '../../pictures/picture.ts';
import { instantText } from '../controls/timeText.ts';
import type { Size } from '../controls/useSize.ts';
import { useSettings } from '../state/settings.ts';
import { useAnswer } from '../state/useAnswer.ts';
import type { Spot } from './picking.ts';

/** Of a computed value, the digits that a double is sure of. */
function numberText(value: number, origin: number, digits: number): string {
  const rounded = Number(value.toPrecision(digits));
  return origin === 0 ? String(rounded) : Decimal.of(rounded).plus(Decimal.of(origin)).toString();
}

export function textOn(
  { scale, unit = '', yearless }: Axis,
  value: number,
  origin: number,
  style: DateStyle,
  digits = 12,
): string {
  if (scale === 'log') return `${numberText(10 ** value, 0, 7)} ${unit}`;
  if (yearless) return `${yearlessText(value + origin)} UTC`;
  if (scale !== 'time') return `${numberText(value, origin, digits)} ${unit}`;
  const stamp = Decimal.of(value + origin)
    .rounded(6)
    .trimmed();
  return `${instantText(Instant.ofExactStamp(stamp), style)} UTC`;
}

/** On the side of a point that has the most room. */
export function besidePoint(left: number, top: number, { width, height }: Size): CSSProperties {
  return {
    ...(left > width / 2 ? { right: width - left + 12 } : { left: left + 12 }),
    ...(top > height / 2 ? { bottom: height - top + 6 } : { top: top + 6 }),
  };
}

/** The point under the cursor, with every digit that its record has. */
export function Readout({ picture, spot, within }: { picture: Picture; spot: Spot; within: Size }): ReactNode {
  const dateStyle = useSettings((settings) => settings.dateStyle);
  const { curve, row, left, top } = spot;
  const { xAxis, yAxis, xOrigin } = picture;
  const { file, table, column } = curve;
  const view = { file, table, conditions: [], sort: null };
  const stored = useAnswer('cells', curve.verbatim ? [view, { from: row, to: row + 1 }, [column]] : null);
  const exact = curve.verbatim && !stored.pending ? stored.value?.rows.at(0)?.cells[column]?.text : undefined;
  return (
    <>
      <div className="spot" style={{ left, top }} />
      <div className="readout" role="tooltip" style={besidePoint(left, top, within)}>
        <strong>
          {exact && !isClock(yAxis)
            ? `${exact} ${yAxis.unit ?? ''}`
            : textOn(yAxis, spot.y, curve.origin + (curve.baseline ?? 0), dateStyle)}
        </strong>
        <span>
          {!isClock(xAxis) && `${xAxis.label} `}
          {textOn(xAxis, spot.x, xOrigin, dateStyle)}
        </span>
        <span className="muted">
          {curve.label}
          {!Number.isNaN(row) && ` · row ${grouped(row)}`}
          {spot.invalid && (spot.wild ? ' · wild' : ' · marked invalid')}
        </span>
      </div>
    </>
  );
}
