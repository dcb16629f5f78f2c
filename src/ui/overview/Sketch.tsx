import type { ReactNode } from 'react';
import type { SketchPicture } from '../../worker/plots/sketches.ts';
import { useSize } from '../controls/useSize.ts';
import { Axes } from '../plots/Axes.tsx';
import { paintCurves } from '../plots/paint.ts';
import { useAnswer } from '../state/useAnswer.ts';

interface SketchProps {
  file: number;
  /** For the heading: what is awaited. */
  children: ReactNode;
}

const percent = (share: number): string => `${Number((100 * share).toPrecision(2))} %`;

function noteOn({ pieces, whole }: SketchPicture): string {
  const rest = `pieces spread over the file, ${percent(pieces)} of it`;
  return whole > 0
    ? `Every row of the first ${percent(whole)}, and then ${rest}.`
    : `From ${rest}. Anything may lie between them.`;
}

/** A large file's plot from pieces of it. Its points lead nowhere, since their rows are not yet known. */
export function Sketch({ file, children }: SketchProps): ReactNode {
  const [area, size] = useSize();
  const { value } = useAnswer('sketch', [file]);
  return (
    <section className="stack plot-panel sketch" aria-label="Sketch">
      <div className="plot-heading">
        <h3>{value?.title}</h3>
        <span className="sketch-mark">Sketch</span>
        <span className="push" />
        {children}
      </div>
      <div ref={area} className="fill">
        {value && (
          <Axes
            size={size}
            scales={value.picture}
            paint={(context, box, scale) => paintCurves(context, value.picture, box, scale)}
            onZoom={() => undefined}
          >
            <div className="plot-area" role="img" aria-label={`Sketch of ${value.title}`} />
          </Axes>
        )}
      </div>
      <p className="muted sketch-note">{value ? noteOn(value) : 'Reading pieces of the file.'}</p>
    </section>
  );
}
