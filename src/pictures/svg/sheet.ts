/** What every SVG file has: its size, colours, title and notes. */
import type { Size } from '../../core/plot/marks.ts';
import type { DateStyle } from '../../core/time/instant.ts';
import { type Markup, markup } from '../../export/markup.ts';

export interface Sheet {
  readonly title: string;
  /** What it is of: the files, and the pass or the stream. */
  readonly subject: string;
  /** Of the whole picture. */
  readonly size?: Size;
  readonly dateStyle?: DateStyle;
}

export const USUAL_SIZE: Size = { width: 900, height: 500 };

/** Those of the page's light theme, by their names there. */
export const COLOURS: Readonly<Record<string, string>> = {
  ink: '#191d24',
  muted: '#586070',
  'faint-line': '#eceef2',
  error: '#b8221a',
  'series-0': '#0072b2',
  'series-1': '#d55e00',
  'series-2': '#009e73',
  'series-3': '#b8579a',
  'series-4': '#c08a00',
  'series-5': '#3fa3dc',
  'series-6': '#5a3fa0',
  'series-7': '#555',
};

export const MARGIN = 14;
export const LINE = 16;
/** The title and the subject lie above this. */
export const HEAD = 50;
export const FONT = 12;
const TITLE_FONT = 15;

/** The reader's font is not known, so this is on the wide side. */
export function widthOf(text: string, font = FONT): number {
  const narrow = text.replace(/[^ .,:;·()'’ijlftr-]/g, '').length;
  return (0.62 * text.length - 0.28 * narrow) * font;
}

export function shortened(text: string, room: number, font = FONT): string {
  if (widthOf(text, font) <= room) return text;
  let kept = '';
  for (const character of text) {
    if (widthOf(`${kept}${character}……`, font) > room) break;
    kept += character;
  }
  return `${kept}…`;
}

/** A coordinate, to a tenth of a pixel. */
export const px = (value: number): number => Math.round(value * 10) / 10;

/** Where the notes start. */
export function footOf({ size = USUAL_SIZE }: Sheet, notes: readonly string[]): number {
  return size.height - 6 - notes.length * LINE;
}

export function svgOf(sheet: Sheet, notes: readonly string[], drawing: Markup): string {
  const { title, subject, size: { width, height } = USUAL_SIZE } = sheet;
  const room = width - 2 * MARGIN;
  const remark = (text: string, y: number): Markup =>
    markup`<text x="${MARGIN}" y="${y}" fill="${COLOURS.muted}">${shortened(text, room)}</text>`;
  const svg = markup`<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="Helvetica, Arial, sans-serif" font-size="${FONT}" fill="${COLOURS.ink}">
    <title>${title}</title>
    <desc>${[subject, ...notes].join('\n')}</desc>
    <rect width="${width}" height="${height}" fill="#fff"/>
    <text x="${MARGIN}" y="22" font-size="${TITLE_FONT}" font-weight="bold">${shortened(title, room, 1.1 * TITLE_FONT)}</text>
    ${remark(subject, 39)}
    ${drawing}
    ${notes.map((note, n) => remark(note, footOf(sheet, notes) + 11 + n * LINE))}
  </svg>`;
  return `<?xml version="1.0" encoding="UTF-8"?>\n${svg.text.replaceAll(/(<\/(?:g|text|desc)>|\/>)</g, '$1\n<')}\n`;
}
