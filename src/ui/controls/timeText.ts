import { type DateStyle, Instant } from '../../core/time/instant.ts';

export function instantText(instant: Instant, style: DateStyle): string {
  return `${instant.dateText(style)} ${instant.clockText()}`;
}

/** An ISO time as the page shows it, with every digit. */
export function timeText(iso: string, style: DateStyle): string {
  const instant = Instant.parse(iso);
  return instant ? instantText(instant, style) : iso;
}

/** To the second, and without repeating the day. */
export function spanText(start: string, stop: string, style: DateStyle): string {
  const [from, to] = [start, stop].map((iso) =>
    timeText(iso, style)
      .replace(/\.\d*$/, '')
      .split(' '),
  );
  return `${from.join(' ')} → ${to.slice(from[0] === to[0] ? 1 : 0).join(' ')} UTC`;
}
