import type { ReactNode } from 'react';
import { FFT_LENGTHS } from '../../core/plot/signalLook.ts';
import type { StreamInfo } from '../../core/samples.ts';
import { grouped } from '../../core/wording.ts';
import { Choice } from '../controls/Choice.tsx';
import type { SignalChoice } from './signalChoice.ts';

const AVERAGES = [1, 4, 16, 64, 256];

interface ToolbarProps {
  streams: readonly StreamInfo[];
  choice: SignalChoice;
  onChange: (change: Partial<SignalChoice>) => void;
  children: ReactNode;
}

export function SignalToolbar({ streams, choice, onChange, children }: ToolbarProps): ReactNode {
  return (
    <div className="toolbar signal-toolbar">
      {streams.length > 0 && (
        <Choice
          labelHidden
          label="Stream"
          value={choice.stream ?? streams[0].id}
          options={streams.map(({ id, title }) => [id, title])}
          onChange={(stream) => onChange({ stream, band: null, levels: null, look: 'track' })}
        />
      )}
      <Choice
        label="FFT"
        value={choice.fftLength}
        options={FFT_LENGTHS.map((length) => [length, grouped(length)])}
        onChange={(fftLength) => onChange({ fftLength })}
      />
      <Choice
        label="Window"
        value={choice.window}
        options={[
          ['hann', 'Hann'],
          ['blackman_harris', 'Blackman–Harris'],
          ['flat_top', 'Flat top'],
          ['rectangular', 'None'],
        ]}
        onChange={(window) => onChange({ window })}
      />
      <Choice
        label="Average"
        value={choice.averaging ?? 0}
        options={[[0, 'all spectra'], ...AVERAGES.map((count) => [count, `${count} a column`] as const)]}
        onChange={(count) => onChange({ averaging: count || null })}
      />
      <span className="push" />
      {children}
    </div>
  );
}
