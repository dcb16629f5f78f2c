/** Where the page's links lead, and what it makes of stored settings, as a browser shows it. */
import { expect, type Page } from '@playwright/test';
import type { Facts } from './facts.ts';

export const SETTINGS_KEY = 'radioscope.settings';
export const ODF_RECORDS = '#/sample/odf-messenger-2007-155.dat?view=records';

const SELECTED_CELL = '[role=grid] [data-column][aria-selected=true]';
/** They come one by one. */
const SIGNAL_PLOTS = `body${['Spectrogram', 'Plot of Spectrum', 'Plot of Histogram']
  .map((name) => `:has([role=application][aria-label="${name}"])`)
  .join('')}`;

/** Every form of address, each with what shows that it has been followed. */
const LINKS = [
  ['#/guide?search=ramp', '.guide-page input'],
  ['#/guide/formats/odf?layout=ramp&field=station', '[data-target=true]'],
  ['#/guide/formats/tnf?field=ramp_rate', '[data-target=true]'],
  ['#/guide/topics/range', '.topic'],
  ['#/guide/glossary?term=bcd', '.glossary [aria-current]'],
  ['#/guide/sandbox', '.guide nav [aria-current]'],
  ['#/example/odf/3', '[aria-current=step]'],
  ['#/sample/tnf-maven-2019-205.dat', '[role=tab]'],
  ['#/sample/odf-messenger-2007-155.dat?view=findings', '[role=tab][aria-selected=true]:has-text("Findings")'],
  [`${ODF_RECORDS}&table=orbit_data&row=3&field=receiving_station`, SELECTED_CELL],
  [`${ODF_RECORDS}&byte=260`, SELECTED_CELL],
  ['#/sample/odf-synthetic-pass.dat?view=records&table=ramps&row=2', SELECTED_CELL],
  ['#/sample/odf-synthetic-pass.dat?view=plots&plot=uplink_frequency', '[role=application]'],
  ['#/sample/odf-messenger-2007-155.dat?view=plots&plot=doppler&from=1180951300&to=1180951500', ':text("Reset zoom")'],
  ['#/sample/rsr-synthetic-occultation.dat?view=signal', SIGNAL_PLOTS],
];

async function visit(page: Page, url: string, sign: string) {
  await page.goto('about:blank');
  await page.goto(url);
  await expect(page.locator(sign).first(), url).toBeVisible({ timeout: 30_000 });
}

/** Runs in the page. */
function placeShown(): string[] {
  const all = (selector: string) => [...document.querySelectorAll<HTMLElement>(selector)];
  const firstWord = ({ innerText }: HTMLElement) => /\w+/.exec(innerText)?.[0] ?? '';
  const rowOf = (cell: HTMLElement) => cell.closest('[aria-rowindex]')?.ariaRowIndex;
  return [
    ...all('[role=tab][aria-selected=true]').map((tab) => `tab:${firstWord(tab).replace(/\d+$/, '')}`),
    ...all('[data-column][aria-selected=true]').map((cell) => `cell:${rowOf(cell)}:${cell.dataset.column}`),
    ...all('[role=application]').map(({ ariaLabel }) => `plot:${ariaLabel}`),
    ...all('a[aria-current=page], a[aria-current=step], [aria-current] dt a').map(
      (link) => `current:${link.getAttribute('href')}`,
    ),
    ...all('tr[data-target=true]').map((row) => `field:${row.dataset.field}`),
    ...all('.guide-page input[type=search]').map((box) => `search:${(box as HTMLInputElement).value}`),
  ];
}

/** Functions that a loader has compiled name themselves through a helper, which the page lacks. */
const inPage = <T>(page: Page, work: () => T) => page.evaluate<T>(`((__name) => (${String(work)})())((f) => f)`);

const hrefsIn = (page: Page, selector: string) =>
  page.locator(selector).evaluateAll((links) => [...new Set(links.map((link) => link.getAttribute('href')))]);

export async function linkFacts(page: Page, base: string): Promise<Facts> {
  const facts: Facts = {};
  for (const [link, sign] of LINKS) {
    await visit(page, base + link, sign);
    facts[link] = await inPage(page, placeShown);
  }
  await visit(page, `${base}#/guide/glossary`, '.guide nav a[href*="/formats/"]');
  facts['guide pages'] = await hrefsIn(page, '.guide nav a');
  facts['glossary terms'] = (await hrefsIn(page, '.glossary dt a')).map((href) => href.split('=')[1]);
  for (const first of facts['guide pages'].filter((href) => href.startsWith('#/example/'))) {
    await page.goto(base + first);
    await expect(page.locator(`[aria-current=step][href="${first}"]`)).toBeVisible();
    facts[`${first} steps`] = (await hrefsIn(page, 'nav[aria-label=Steps] a')).map((href) => href.split('/')[3]);
  }
  return facts;
}

/** `stored` is the text of the settings. */
export async function settingFacts(page: Page, base: string, stored: string): Promise<Facts> {
  await page.addInitScript(
    ([key, text]) => location.protocol !== 'about:' && localStorage.setItem(key, text),
    [SETTINGS_KEY, stored],
  );
  await visit(page, base + ODF_RECORDS, SELECTED_CELL);
  const firstRow = '[role=grid] [aria-rowindex="2"]';
  const switched = Object.keys((JSON.parse(stored) as { columns: object }).columns['odf/orbit_data'] as object);
  const cellsOf = (id: string) => page.locator(`${firstRow} [data-column=${id}]`);
  const shares = await page.getByRole('separator').evaluateAll((all) => all.map((one) => one.ariaValueNow));
  return {
    theme: [await page.locator('html').getAttribute('data-theme')],
    time: [await cellsOf('time').innerText()],
    columns: await Promise.all(switched.map(async (id) => `${id}:${await cellsOf(id).count()}`)),
    panes: shares.map((share) => String(Math.round(Number(share)))),
  };
}
