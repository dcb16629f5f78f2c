import { type ReactNode, useRef } from 'react';
import type { Span } from '../../analysis/seriesSet.ts';
import { colourName } from '../../core/plot/marks.ts';
import type { Picture } from '../../pictures/picture.ts';
import { useSize } from '../controls/useSize.ts';
import { Chart } from '../plots/Chart.tsx';

interface PlotProps {
  title: string;
  picture: Picture;
  onZoom: (x: Span | null, isByKey: boolean) => void;
  onReset: () => void;
}

export function Plot({ onZoom, ...props }: PlotProps): ReactNode {
  const [area, size] = useSize();
  const isByKey = useRef(false);
  return (
    <div
      ref={area}
      className="fill"
      onKeyDownCapture={() => (isByKey.current = true)}
      onPointerDownCapture={() => (isByKey.current = false)}
    >
      <Chart {...props} size={size} onZoom={(x) => onZoom(x, isByKey.current)} />
    </div>
  );
}

/** The colour of I or Q. */
export function Key({ n, of }: { n: number; of: number }): ReactNode {
  return (
    of > 1 && (
      <strong>
        <span style={{ color: `var(--${colourName(n)})` }}>▬</span> {'IQ'[n]}{' '}
      </strong>
    )
  );
}
