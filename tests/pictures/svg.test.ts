import { readFileSync } from 'node:fs';
import { gzipSync, inflateSync } from 'node:zlib';
import { type Element, parseXmlDocument } from 'slimdom';
import { describe, expect, it } from 'vitest';
import { plottedOf } from '../../src/cli/plot/entry.ts';
import { unwatchedJob as job } from '../../src/core/job.ts';
import { type Axis, type PlotPreset, TIME_AXIS } from '../../src/core/plot/plot.ts';
import { Instant } from '../../src/core/time/instant.ts';
import { curvesOf } from '../../src/pictures/curves.ts';
import { pictureOf, type PictureView } from '../../src/pictures/picture.ts';
import { curvesSvg } from '../../src/pictures/svg/curvesSvg.ts';
import { rasterSvg } from '../../src/pictures/svg/rasterSvg.ts';
import { COLOURS } from '../../src/pictures/svg/sheet.ts';
import { visibleCells } from '../../src/pictures/visibleCells.ts';

const SHEET = { title: 'A plot', subject: 'synthetic' };
const [SECONDS, HERTZ] = [
  { label: 'Delay', unit: 's' },
  { label: 'Frequency', unit: 'Hz' },
];

type Point = [x: number, y: number, invalid?: boolean | 'wild'];
interface Setup extends Partial<PictureView> {
  label?: string;
  origin?: number;
  xAxis?: Axis;
  hidden?: string[];
}

function read(svg: string) {
  const document = parseXmlDocument(svg);
  const all = (name: string, within: Element = document.documentElement) => within.getElementsByTagName(name);
  const named = (name: string) => all('*').find((element) => element.getAttribute('class') === name);
  const numbers = (element: Element, ...names: string[]) => names.map((name) => Number(element.getAttribute(name)));
  const [left, top, width, height] = numbers(named('frame'), 'x', 'y', 'width', 'height');
  /** As shares of the frame, from its lower left corner. */
  const places = (name: string) =>
    [...(named(name)?.getAttribute('d') ?? '').matchAll(/[ML](\S+?) ([-\d.]+)/g)].map(([, x, y]) => [
      (Number(x) - left) / width,
      (top + height - Number(y)) / height,
    ]);
  const texts = (name?: string) => all('text', name && named(name)).map(({ textContent }) => textContent);
  return { svg, all, named, numbers, places, texts, frame: { left, top, width, height } };
}

async function drawn(
  points: Iterable<Point>,
  { label = 'one', origin = 0, xAxis = SECONDS, hidden = [], ...view }: Setup = {},
) {
  const write: PlotPreset['write'] = async (sink) => {
    const series = sink.series({ label, style: 'segments', table: '', column: '', origin });
    for (const [x, y, invalid] of points) series.add(x, y, 0, invalid);
  };
  const source = plottedOf('', { id: '', title: '', description: '', x: xAxis, y: HERTZ, write });
  const curves = await curvesOf(job, [source], {
    hidden,
    span: null,
    analysis: { treatment: 'none', display: 'series' },
  });
  return read(
    curvesSvg(SHEET, (size) => pictureOf(curves, { x: null, y: null, hideInvalid: false, ...view, ...size })),
  );
}

const near = (places: number[][]) => places.map((place) => place.map((share) => expect.closeTo(share, 3)));

describe('a plot of series', () => {
  it('places points and ticks by their values, less an exact offset', async () => {
    const origin = 8_427_222_000;
    const { places, texts, named, numbers, all, frame } = await drawn(
      [
        [10, 1],
        [20, 9],
        [35, 4],
      ],
      { origin, x: [0, 40], y: { span: [0, 10], origin } },
    );
    expect(places('line')).toEqual(
      near([
        [0.25, 0.1],
        [0.5, 0.9],
        [0.875, 0.4],
      ]),
    );
    expect(texts()).toEqual(expect.arrayContaining(['Frequency − 8,427,222,010 (Hz)', 'Delay (s)', 'A plot', 'one']));
    expect(texts('y-labels')).toEqual('−10 −9 −8 −7 −6 −5 −4 −3 −2 −1 0'.split(' '));
    const thirty = all('text', named('x-labels')).find(({ textContent }) => textContent === '30');
    expect(numbers(thirty, 'x')[0]).toBeCloseTo(frame.left + 0.75 * frame.width, 0);
  });

  it('breaks the line at fill and counts it, and marks invalid and wild points', async () => {
    const points: Point[] = [
      [0, 0],
      [1, 1],
      [2, NaN],
      [3, NaN],
      [4, 2],
      [5, 3],
      [6, 2, true],
      [8, 1e9, 'wild'],
    ];
    const { named, places, texts } = await drawn(points, { x: [0, 10], y: { span: [0, 4], origin: 0 } });
    expect(named('line').getAttribute('d').replace(/[^ML]/g, '')).toBe('MLML');
    const [from, to] = places('invalid');
    expect([[(from[0] + to[0]) / 2, (from[1] + to[1]) / 2]]).toEqual(near([[0.6, 0.5]]));
    expect([places('wild')[1][0]]).toEqual(near([[0.8]])[0]);
    expect(places('wild')[1][1]).toBeGreaterThan(0.99);
    expect(texts().at(-1)).toContain('2 fill or missing values left out');
  });

  it('keeps the slope of a line whose end lies far outside', async () => {
    const { places } = await drawn(
      [
        [0, 0],
        [1e9, 2e9],
      ],
      { x: [0, 1], y: { span: [0, 1], origin: 0 } },
    );
    expect(places('line')).toEqual(
      near([
        [0, 0],
        [1, 2],
      ]),
    );
  });

  it('stays small with many points, and keeps a spike', async () => {
    const points = Array.from({ length: 200_001 }, (_, i): Point => [i, i === 150_000 ? 8 : Math.sin(i)]);
    const { svg, places } = await drawn(points, { x: [0, 200_000], y: { span: [-2, 10], origin: 0 } });
    expect(svg.length).toBeLessThan(60_000);
    expect(places('line').filter(([, up]) => up > 0.3)).toEqual(near([[0.75, 10 / 12]]));
  });

  it('keeps its time axis when the only series is hidden', async () => {
    const noon = Instant.parse('2005-10-10T12:00:00').stamp();
    const { texts, named } = await drawn(
      [
        [noon, 1],
        [noon + 7200, 2],
      ],
      { xAxis: TIME_AXIS, hidden: ['one'] },
    );
    expect(texts('x-labels').slice(0, 2)).toEqual(['12:00', '2005-10-10']);
    expect(texts('y-labels')).toEqual([]);
    expect(named('line')).toBeUndefined();
  });

  it('gives the day and the time of day where the year is unknown', async () => {
    const midnight = 318 * 86_400;
    const xAxis = { ...SECONDS, yearless: true };
    const { texts } = await drawn([[midnight, 1]], { xAxis, x: [midnight - 120, midnight + 240] });
    expect(texts('x-labels').join(' ')).toBe('23:58 day 318 23:59 00:00 day 319 00:01 00:02 00:03 00:04');
  });

  it('is XML whatever a label holds', async () => {
    const { texts, all } = await drawn([[0, 0]], { label: '<b a="1">&\u0001' });
    expect(texts('legend')).toEqual(['<b a="1">&\ufffd']);
    expect(all('b')).toEqual([]);
  });
});

describe('a raster', () => {
  it('is a PNG with its lowest row at the bottom, at its place on the axes', () => {
    const cells = { columns: 2, rows: 2, levels: Float32Array.of(0, NaN, 0, 8), x: [0, 2], y: [0, 2] } as const;
    const { all, numbers, frame, texts } = read(rasterSvg(SHEET, { x: SECONDS, y: HERTZ }, cells, { x: [-2, 2] }));
    const [image] = all('image');
    const { left, top, width, height } = frame;
    expect(numbers(image, 'x', 'y', 'width', 'height')).toEqual([left + width / 2, top, width / 2, height]);
    const png = Buffer.from(image.getAttribute('xlink:href').split(',')[1], 'base64');
    const end = 41 + png.readUInt32BE(33);
    expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([2, 2]);
    // Gzip ends with the same checksum.
    expect(png.readUInt32BE(end)).toBe(gzipSync(png.subarray(37, end)).subarray(-8).readUInt32LE());
    // The ends of viridis are #440154 and #fde725.
    const [dark, bright] = [[0x44, 0x01, 0x54, 255], [0xfd, 0xe7, 0x25, 255].map((byte) => expect.closeTo(byte, -1))];
    expect([...inflateSync(png.subarray(41, end))]).toEqual([0, 0, 0, 0, 0, ...bright, 0, ...dark, ...dark]);
    expect(texts()).toContain('Hatched: 1 fill or missing value');
  });

  it('is cut to the view, and its cells joined where they outnumber the pixels', () => {
    const cells = {
      columns: 8,
      rows: 1,
      levels: Float32Array.of(9, 9, 1, 3, NaN, 5, 9, 9),
      x: [0, 80],
      y: [0, 1],
    } as const;
    expect(visibleCells(cells, { x: [25, 55], y: [0, 1] }, { width: 2, height: 2 })).toEqual({
      ...{ columns: 2, rows: 1, levels: Float32Array.of(2, 5), x: [20, 60], y: [0, 1] },
    });
  });
});

it('has the colours of the light theme', () => {
  const [light] = readFileSync('src/ui/theme.css', 'utf8').split('}');
  for (const [name, colour] of Object.entries(COLOURS)) expect(light).toContain(`--${name}: ${colour};`);
});
