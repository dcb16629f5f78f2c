import { type ReactNode, useState } from 'react';
import type { Span } from '../../analysis/seriesSet.ts';
import type { PassFigures } from '../../tracking/quality/figures.ts';
import type { PresetInfo } from '../../worker/fileInfo.ts';
import type { PlotSource } from '../../worker/plots/plotSources.ts';
import { Choice } from '../controls/Choice.tsx';
import { spanText } from '../controls/timeText.ts';
import { QueryStatus } from '../controls/Wait.tsx';
import { AnalysisControls } from '../plots/AnalysisControls.tsx';
import { PlotPanel } from '../plots/PlotPanel.tsx';
import { newPanel } from '../state/plotLayout.ts';
import { useResidualChoice } from '../state/residualChoice.ts';
import { useSettings } from '../state/settings.ts';
import { useAnswer } from '../state/useAnswer.ts';
import { type KnownFile, updateFile, useWorkingSet } from '../state/workspace.ts';
import { OrbitPanel } from './OrbitPanel.tsx';
import { PassFacts } from './PassFacts.tsx';
import { spanOf } from './passText.ts';
import { residualFacts } from './residualFacts.ts';

const COUNT_TIMES = [1, 5, 10, 30, 60, 300, 600, 1800];
/** In a narrower window the panel would crowd out the plots, and waits to be asked for. */
const ROOM_FOR_ORBIT = 800;

interface PassPlotProps {
  source: PlotSource;
  preset: PresetInfo;
  span: Span | null;
  wholeSpan: Span;
  onSpan: (span: Span | null) => void;
}

function PassPlot({ source, preset, ...spans }: PassPlotProps): ReactNode {
  const [own, setPanel] = useState(() => newPanel(source, preset));
  const panel = { ...own, sources: [source] };
  return (
    <PlotPanel compact panel={panel} {...spans} onChange={(change) => setPanel({ ...panel, ...change })}>
      <AnalysisControls panel={panel} onChange={(analysis) => setPanel({ ...panel, analysis })} />
    </PlotPanel>
  );
}

export function OnePass({
  file,
  passes,
  index,
}: {
  file: KnownFile;
  passes: readonly PassFigures[];
  index: number;
}): ReactNode {
  const dateStyle = useSettings((settings) => settings.dateStyle);
  const pass = passes[index];
  const query = useAnswer('passDetail', [file.id, pass.id], useWorkingSet());
  const orbit = useAnswer('orbitDetail', [file.id, pass.id], useWorkingSet());
  const [isOrbitChosen, setOrbitShown] = useState<boolean>();
  const [term, setTerm] = useState<string>();
  const { countTime, without } = useResidualChoice();
  const plots = query.value?.plots.filter(({ id }) => !id.startsWith('term_') || id === term) ?? [];
  const isOrbitShown = isOrbitChosen ?? (!!orbit.value?.order.length && innerWidth >= ROOM_FOR_ORBIT);
  const countTimes = COUNT_TIMES.filter(
    (seconds) =>
      seconds > (pass.countTime ?? Infinity) && Number.isInteger(Number((seconds / (pass.countTime ?? 1)).toFixed(6))),
  );
  const [from, to] = spanOf(pass);
  const margin = Math.max((to - from) / 100, 1);
  const goTo = (other?: PassFigures): void => updateFile(file.id, { pass: other && { id: other.id, time: null } });
  const step = (by: number, label: string, sign: string): ReactNode => (
    <button
      className="button quiet"
      aria-label={label}
      title={label}
      disabled={!(index + by in passes)}
      onClick={() => goTo(passes[index + by])}
    >
      {sign}
    </button>
  );
  return (
    <div className="stack">
      <div className="toolbar pass-toolbar">
        <button className="button" onClick={() => goTo()}>
          All passes
        </button>
        <h3 title={`${pass.spacecraftName} · ${pass.label}`}>
          {pass.spacecraftName} · {pass.label}
        </h3>
        <span className="muted span">{spanText(pass.start, pass.stop, dateStyle)}</span>
        <span className="push" />
        {plots.some(({ id }) => id === 'residuals') && countTimes.length > 0 && (
          <Choice
            labelHidden
            label="Count time"
            value={countTimes.find((seconds) => seconds === countTime) ?? 0}
            options={[0, ...countTimes].map((seconds) => [seconds, `${seconds || pass.countTime} s counts`] as const)}
            onChange={(seconds) => useResidualChoice.setState({ countTime: seconds || undefined })}
          />
        )}
        <button className="button" aria-pressed={isOrbitShown} onClick={() => setOrbitShown(!isOrbitShown)}>
          {orbit.value?.terms.length ? 'Orbit' : 'Residuals…'}
        </button>
        <span className="muted">
          {index + 1} of {passes.length}
        </span>
        {step(-1, 'Previous pass', '‹')}
        {step(1, 'Next pass', '›')}
      </div>
      <div className="fill pass-body">
        <div className="scrolls pass-detail">
          <PassFacts
            pass={pass}
            shown={file.file.name}
            more={residualFacts(orbit.value, without)}
            rampFiles={query.value?.rampFiles ?? []}
          />
          {plots.map((preset) => (
            <PassPlot
              key={preset.id}
              source={{ file: file.id, plot: preset.id, pass: pass.id }}
              preset={preset}
              span={file.pass?.time ?? null}
              wholeSpan={[from - margin, to + margin]}
              onSpan={(time) => updateFile(file.id, { pass: { id: pass.id, time } })}
            />
          ))}
          <QueryStatus label="Reading the pass" query={query.pending || query.failure ? query : orbit} />
        </div>
        {isOrbitShown && orbit.value && <OrbitPanel pass={pass} orbit={orbit.value} plotted={term} onPlot={setTerm} />}
      </div>
    </div>
  );
}
