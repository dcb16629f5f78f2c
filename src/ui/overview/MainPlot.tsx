import { type ReactNode, useState } from 'react';
import type { PresetInfo } from '../../worker/fileInfo.ts';
import { PlotPanel } from '../plots/PlotPanel.tsx';
import { RasterPanel } from '../plots/RasterPanel.tsx';
import { presetPanel } from '../state/plotLayout.ts';

export function MainPlot({ file, preset }: { file: number; preset: PresetInfo }): ReactNode {
  const [panel, setPanel] = useState(() => presetPanel(file, preset));
  return (
    <div className="main-plot">
      {preset.raster ? (
        <RasterPanel file={file} raster={preset.raster} />
      ) : (
        <PlotPanel
          panel={panel}
          span={panel.span}
          onChange={(change) => setPanel({ ...panel, ...change })}
          onSpan={(span) => setPanel({ ...panel, span })}
        />
      )}
    </div>
  );
}
