import type { ReactNode } from 'react';
import { useSize } from '../controls/useSize.ts';
import { Axes, innerSize } from '../plots/Axes.tsx';
import { paintCurves } from '../plots/paint.ts';
import { useAnswer } from '../state/useAnswer.ts';

interface SketchProps {
  file: number;
  /** For the heading: what is awaited. */
  children: ReactNode;
}

const percent = (share: number): string => `${Number((100 * share).toPrecision(2))} %`;

/** A large file's plot from pieces of it. Its points lead nowhere, since their rows are not yet known. */
export function Sketch({ file, children }: SketchProps): ReactNode {
  const [area, size] = useSize();
  const inner = innerSize(size);
  const { value } = useAnswer('sketch', inner.width > 0 && inner.height > 0 ? [file, inner] : null);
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
      <p className="muted sketch-note">
        {value
          ? `From pieces spread over the file, ${percent(value.share)} of it. Anything may lie between them.`
          : 'Reading pieces of the file.'}
      </p>
    </section>
  );
}
