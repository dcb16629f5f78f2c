/** Which plots of a file are shown, and how. */
import type { Span } from '../../analysis/seriesSet.ts';
import type { Analysis } from '../../pictures/curves.ts';
import type { FileInfo, PresetInfo } from '../../worker/fileInfo.ts';
import type { PlotSource } from '../../worker/plots/plotSources.ts';

export interface Panel extends Pick<PresetInfo, 'title' | 'description' | 'x' | 'y' | 'raster'> {
  readonly key: number;
  /** The file's own first, then those of other files. */
  readonly sources: readonly PlotSource[];
  readonly analysis: Analysis;
  readonly hidden: readonly string[];
  readonly hideInvalid: boolean;
  /** Of x, where that is not time. */
  readonly span: Span | null;
}

export interface PlotLayout {
  readonly panels: readonly Panel[];
  /** Shared by the panels whose x is time. */
  readonly time: Span | null;
}

let lastKey = 0;

export function newPanel(source: PlotSource, { title, description, x, y, raster }: Omit<PresetInfo, 'id'>): Panel {
  const analysis = { treatment: 'none', display: 'series' } as const;
  return {
    key: ++lastKey,
    title,
    description,
    x,
    y,
    raster,
    sources: [source],
    analysis,
    hidden: [],
    hideInvalid: false,
    span: null,
  };
}

export function presetPanel(file: number, preset: PresetInfo): Panel {
  return newPanel({ file, plot: preset.id }, preset);
}

/** What Plots starts with: the first of `plots`, unless the file has one that is much quicker. */
export function firstPanels(file: number, { quickPlot, plots: own }: FileInfo, plots = own): Panel[] {
  return (quickPlot ? [quickPlot] : plots.slice(0, 1)).map((preset) => presetPanel(file, preset));
}
