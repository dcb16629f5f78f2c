/** Products made from the open files: a preview, their plots, and the files to save. */
import { loadSeries } from '../analysis/seriesSet.ts';
import { type Job, stepOf, UserError } from '../core/job.ts';
import type { OpenFile } from '../formats/open.ts';
import { type Picture, pictureOf } from '../pictures/picture.ts';
import type { Maker, ProductFile, Products, Settings } from '../products/product.ts';
import { fileOf, memberOf, trackTurnsBeside } from './files.ts';
import { fitting } from './fittingInputs.ts';
import type { PlotRequest } from './plots/plots.ts';
import { remembered } from './recentResults.ts';
import { spool } from './spool.ts';

/** A recording comes with the carrier that the user has tracked in it. */
const inputOf = (id: number): OpenFile => ({ ...fileOf(id), reading: memberOf(id).reading });

export interface MakerInfo extends Omit<Maker, 'roleOf' | 'make'> {
  /** The open files that it has a use for, and whether each belongs with the one in view. */
  readonly inputs: readonly { readonly file: number; readonly role: string; readonly fits: boolean }[];
}

export interface Order {
  readonly maker: string;
  readonly inputs: readonly number[];
  readonly settings: Settings;
}

export interface Preview {
  readonly notes: readonly string[];
  readonly files: readonly string[];
  readonly plots: readonly string[];
}

const PREVIEW_CHARACTERS = 12_000;
const PLOTTED_POINTS = 1_000_000;
const PRODUCT_BYTES = 10e6;

async function allMakers(): Promise<readonly Maker[]> {
  return (await import('../products/makers.ts')).MAKERS;
}

function made(job: Job, order: Order): Promise<Products> {
  const make = async (): Promise<Products> => {
    const maker = (await allMakers()).find(({ id }) => id === order.maker);
    if (!maker) throw new UserError(`There is no product "${order.maker}".`);
    return maker.make(order.inputs.map(inputOf), order.settings, job);
  };
  return remembered(order.inputs, ['products', order, order.inputs.map(trackTurnsBeside)], make, () => PRODUCT_BYTES);
}

async function fileNamed(job: Job, order: Order, name: string): Promise<ProductFile> {
  const file = (await made(job, order)).files.find((candidate) => candidate.name === name);
  if (!file) throw new UserError(`These inputs make no file ${name}.`);
  return file;
}

export async function makers(_job: Job, files: readonly number[], current: number | null): Promise<MakerInfo[]> {
  const fit = fitting(
    files.map((file) => fileOf(file).reading),
    files.indexOf(current ?? NaN),
  );
  return (await allMakers()).map((maker) => {
    const { id, title, description, settings, takesFiles } = maker;
    const inputs = files.flatMap((file, n) => {
      const role = maker.roleOf(inputOf(file));
      return role === null ? [] : [{ file, role, fits: fit[n] }];
    });
    return { id, title, description, settings, takesFiles, inputs };
  });
}

export async function previewProducts(job: Job, order: Order): Promise<Preview> {
  const { notes, files, plots = [] } = await made(job, order);
  return { notes, files: files.map(({ name }) => name), plots: plots.map(({ title }) => title) };
}

/** The first lines of a text file; null for a binary one. */
export async function productStart(job: Job, order: Order, name: string): Promise<string | null> {
  const file = await fileNamed(job, order, name);
  if (!file.isText) return null;
  const utf8 = new TextDecoder();
  let text = '';
  for await (const piece of file.pieces(job)) {
    text += typeof piece === 'string' ? piece : utf8.decode(piece, { stream: true });
    if (text.length > PREVIEW_CHARACTERS) return `${text.slice(0, text.lastIndexOf('\n', PREVIEW_CHARACTERS) + 1)}…`;
  }
  return text;
}

export async function productPicture(
  job: Job,
  order: Order,
  title: string,
  view: Pick<PlotRequest, 'x' | 'hidden' | 'width' | 'height'>,
): Promise<Picture> {
  const preset = (await made(job, order)).plots?.find((plot) => plot.title === title);
  if (!preset) throw new UserError(`These inputs make no plot "${title}".`);
  const { all } = await loadSeries(preset, { budget: PLOTTED_POINTS }, job);
  const curves = all.map(({ info, count, points }) => ({
    ...info,
    verbatim: false,
    file: NaN,
    count,
    points: view.hidden.includes(info.label) ? { ...points, length: 0 } : points,
  }));
  return pictureOf(
    { xAxis: preset.x, yAxis: preset.y, equalScales: preset.equalScales, xOrigin: 0, curves },
    { ...view, y: null, hideInvalid: false },
  );
}

/** One file by its name, or all as a zip. */
export async function saveProducts(job: Job, order: Order, name: string | null): Promise<Blob> {
  if (name !== null) return spool((await fileNamed(job, order, name)).pieces(job));
  const { files } = await made(job, order);
  const { zipOf } = await import('../containers/zip/write.ts');
  return spool(
    zipOf(
      files.map((file, n) => ({
        name: file.name,
        isText: file.isText,
        pieces: file.pieces(stepOf(job, n, files.length)),
      })),
    ),
  );
}
