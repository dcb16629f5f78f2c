import { pixelsOf } from '../../core/plot/colourMap.ts';
import type { Span } from '../../core/plot/plot.ts';
import type { Raster } from '../../core/plot/raster.ts';

export function coloured(raster: Raster, levels: Span): HTMLCanvasElement {
  const { width, height, bytes } = pixelsOf(raster, levels);
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d')?.putImageData(new ImageData(bytes, width, height), 0, 0);
  return canvas;
}
