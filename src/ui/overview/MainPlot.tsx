import { type ReactNode, useState } from 'react';
import type { PresetInfo } from '../../worker/fileInfo.ts';
import { Wait } from '../controls/Wait.tsx';
import { Judging } from '../passes/Judging.tsx';
import { LightTime } from '../plots/LightTime.tsx';
import { PlotPanel } from '../plots/PlotPanel.tsx';
import { RasterPanel } from '../plots/RasterPanel.tsx';
import { useFilePlots } from '../plots/useFilePlots.ts';
import { stopReading } from '../state/opening.ts';
import { presetPanel } from '../state/plotLayout.ts';
import { type KnownFile, useProgress } from '../state/workspace.ts';
import { Sketch } from './Sketch.tsx';

interface PlotProps {
  file: KnownFile;
  preset: PresetInfo;
  children: ReactNode;
  onSettled: () => void;
}

function Plot({ file, preset, ...rest }: PlotProps): ReactNode {
  const [own, setPanel] = useState(() => presetPanel(file.id, preset));
  const panel = { ...own, sources: [{ ...own.sources[0], lightTime: file.lightTime }] };
  return (
    <PlotPanel
      panel={panel}
      span={panel.span}
      onChange={(change) => setPanel({ ...panel, ...change })}
      onSpan={(span) => setPanel({ ...panel, span })}
      {...rest}
    />
  );
}

function PassProgress({ file }: { file: KnownFile }): ReactNode {
  const progress = useProgress((all) => all[file.id]);
  return <Wait label="Judging the passes" progress={progress} onCancel={() => stopReading(file.id)} />;
}

/** A large file shows a sketch until its plot is whole. One of very many rows does not wait for its passes. */
export function MainPlot({ file }: { file: KnownFile }): ReactNode {
  const { status, isJudging, info, lightTime } = file;
  const plots = useFilePlots(file);
  const [isSketching, setSketching] = useState(info.hasSketch && (status === 'reading' || !!isJudging));
  const [wantsJudged, setWantsJudged] = useState(false);
  const rate = plots.find(({ id }) => id === 'range_rate');
  const main = (lightTime === undefined ? undefined : rate) ?? plots.at(0);
  const quick = !wantsJudged && lightTime === undefined ? info.quickPlot : undefined;
  const preset = status === 'reading' ? undefined : (quick ?? main);
  const showsSketch = isSketching && (status === 'reading' || !!preset);
  if (!preset && !showsSketch) return null;

  const offered = main && quick && main.id !== quick.id && (
    <button
      className="button quiet link"
      title="It takes about as long as judging did."
      onClick={() => setWantsJudged(true)}
    >
      Plot “{main.title}”
    </button>
  );
  const controls = quick
    ? offered
    : rate && (plots[0].id === 'sky_frequency' || lightTime !== undefined) && <LightTime file={file} />;
  const isWaiting = !!isJudging && !quick;
  return (
    <div className="main-plot">
      {preset && isWaiting && !showsSketch && <Judging file={file} />}
      {preset?.raster && !isWaiting && <RasterPanel file={file.id} raster={preset.raster} />}
      {preset && !preset.raster && !isWaiting && (
        <Plot key={preset.id} file={file} preset={preset} onSettled={() => setSketching(false)}>
          {isJudging ? <PassProgress file={file} /> : controls}
        </Plot>
      )}
      {showsSketch && <Sketch file={file.id}>{isWaiting && <PassProgress file={file} />}</Sketch>}
    </div>
  );
}
