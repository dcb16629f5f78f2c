/** Draws a picture's curves inside the axes. */
import { type Box, colourName, dashesOf, LINE_WIDTH, type Marks, marksOf, type Stroke } from '../../core/plot/marks.ts';
import type { Picture } from '../../pictures/picture.ts';
import { themeValue } from '../state/theme.ts';

const SHAPES_IN_PATH = 8;

/** Draws shapes a few at a time: a software canvas takes several times longer over one long path that crosses itself. */
function inShortPaths<T>(
  shapes: readonly T[],
  add: (path: Path2D, shape: T, isFirst: boolean) => void,
  draw: (path: Path2D) => void,
): void {
  for (let from = 0; from < shapes.length; from += SHAPES_IN_PATH) {
    const path = new Path2D();
    shapes.slice(from, from + SHAPES_IN_PATH).forEach((shape, n) => add(path, shape, n === 0));
    draw(path);
  }
}

function paintStrokes(context: CanvasRenderingContext2D, strokes: readonly Stroke[]): void {
  let [length, lengthDrawn] = [0, 0];
  inShortPaths(
    strokes,
    (path, { from, to, goesOn }, isFirst) => {
      if (isFirst || !goesOn) path.moveTo(...from);
      path.lineTo(...to);
      length += Math.hypot(to[0] - from[0], to[1] - from[1]);
    },
    (path) => {
      // The dashes go on where the last path left them.
      context.lineDashOffset = lengthDrawn;
      context.stroke(path);
      lengthDrawn = length;
    },
  );
}

function paintCurve(context: CanvasRenderingContext2D, { line, dots, radius, crosses }: Marks): void {
  paintStrokes(context, line);
  inShortPaths(
    dots,
    (path, [x, y]) => {
      path.moveTo(x + radius, y);
      path.arc(x, y, radius, 0, 2 * Math.PI);
    },
    (path) => context.fill(path),
  );
  context.setLineDash([]);
  paintStrokes(context, crosses);
}

function paintWild(context: CanvasRenderingContext2D, { wild }: Marks): void {
  const path = new Path2D();
  for (const [first, ...rest] of wild) {
    path.moveTo(...first);
    for (const corner of rest) path.lineTo(...corner);
  }
  context.fillStyle = themeValue('error');
  context.fill(path);
}

/** `box` is in the canvas's pixels, of which `scale` make one of the page's. */
export function paintCurves(context: CanvasRenderingContext2D, picture: Picture, box: Box, scale: number): void {
  const marks = picture.curves.map((curve) => marksOf(picture, curve, box, scale));
  context.save();
  context.beginPath();
  context.rect(box.left, box.top, box.width, box.height);
  context.clip();
  context.lineWidth = LINE_WIDTH * scale;
  context.lineJoin = context.lineCap = 'round';
  marks.forEach((own, n) => {
    context.strokeStyle = context.fillStyle = themeValue(colourName(n));
    context.setLineDash(dashesOf(n).map((length) => length * scale));
    paintCurve(context, own);
  });
  for (const own of marks) paintWild(context, own);
  context.restore();
}
