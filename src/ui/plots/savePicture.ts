import type { Span } from '../../analysis/seriesSet.ts';
import { colourName, dashesOf } from '../../core/plot/marks.ts';
import type { Sheet } from '../../pictures/svg/sheet.ts';
import type { Watch } from '../../worker/client.ts';
import { saveFile } from '../controls/saveFile.ts';
import { useSettings } from '../state/settings.ts';
import { runTask } from '../state/tasks.ts';
import { themeValue } from '../state/theme.ts';
import { coloured } from './coloured.ts';

const LINE = 18;
const MARGIN = 14;

export function fileNameOf(title: string, extension: string): string {
  return `${title.replace(/[^\w.-]+/g, '_')}.${extension}`;
}

export function saveSvg(title: string, subject: string, draw: (sheet: Sheet, watch: Watch) => Promise<string>): void {
  runTask('Saving', async (watch) => {
    const svg = await draw({ title, subject, dateStyle: useSettings.getState().dateStyle }, watch);
    saveFile(fileNameOf(`${subject} ${title}`, 'svg'), new Blob([svg], { type: 'image/svg+xml' }));
  });
}

/** A PNG of the canvas under a title, and over a legend of curves by their number, or a colour scale. */
export function savePicture(
  plot: HTMLCanvasElement,
  title: string,
  legend: readonly (readonly [number, string])[],
  colours?: { levels: Span; unit?: string },
): void {
  const canvas = document.createElement('canvas');
  const context = canvas.getContext('2d');
  if (!context) return;
  const scale = plot.width / plot.clientWidth;
  const font = `12px ${themeValue('sans')}`;
  context.font = font;
  const entryWidth = 40 + Math.max(0, ...legend.map(([, label]) => context.measureText(label).width));
  const across = Math.max(1, Math.floor((plot.clientWidth - MARGIN) / entryWidth));
  const legendTop = 2 * LINE + plot.clientHeight;
  canvas.width = plot.width;
  canvas.height = (legendTop + (Math.ceil(legend.length / across) + 1) * LINE) * scale;
  context.scale(scale, scale);
  context.fillStyle = themeValue('ground');
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(plot, 0, 2 * LINE, plot.clientWidth, plot.clientHeight);
  context.fillStyle = themeValue('ink');
  context.textBaseline = 'middle';
  context.font = `600 ${font}`;
  context.fillText(title, MARGIN, LINE);
  context.font = font;
  if (colours) {
    const [left, steps] = [plot.clientWidth / 2 - 64, Float32Array.from({ length: 128 }, (_, i) => i)];
    context.drawImage(coloured({ columns: 128, rows: 1, levels: steps }, [0, 127]), left, legendTop, 128, 10);
    context.fillText(`${colours.levels[1]} ${colours.unit ?? ''}`, left + 134, legendTop + 6);
    context.fillText(
      String(colours.levels[0]),
      left - 6 - context.measureText(String(colours.levels[0])).width,
      legendTop + 6,
    );
  }
  context.lineWidth = 3;
  legend.forEach(([curve, label], n) => {
    const [left, top] = [MARGIN + (n % across) * entryWidth, legendTop + (Math.floor(n / across) + 0.7) * LINE];
    context.strokeStyle = themeValue(colourName(curve));
    context.setLineDash(dashesOf(curve));
    context.stroke(new Path2D(`M${left} ${top}h16`));
    context.fillText(label, left + 22, top);
  });
  canvas.toBlob((png) => png && saveFile(fileNameOf(title, 'png'), png));
}
