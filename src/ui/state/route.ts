/**
 * The page's address, after the "#". Links are plain anchors.
 *
 *     #/guide?search=WORDS                 the guide's start, and its field search
 *     #/guide/formats/odf?layout=L&field=F a format's page, at a field (`layout` may be left out)
 *     #/guide/topics/ID                    an explanation
 *     #/guide/glossary?term=ID
 *     #/guide/sandbox
 *     #/example/odf/3                      a step of a worked example, from 1
 *     #/sample/FILE?view=records&table=T&row=0&field=F    or `byte=N`, `plot=ID`, `from` and `to`
 */
import { create } from 'zustand';

export interface Route {
  readonly path: readonly string[];
  readonly query: Readonly<Partial<Record<string, string>>>;
}

export function parseRoute(hash: string): Route {
  const [path, query] = hash.replace(/^#\/?/, '').split('?');
  return { path: path.split('/').filter(Boolean), query: Object.fromEntries(new URLSearchParams(query)) };
}

export function hrefOf(
  path: readonly string[],
  query: Readonly<Record<string, string | number | null | undefined>> = {},
): string {
  const given = Object.entries(query).flatMap(([key, value]) =>
    value === undefined || value === null ? [] : [[key, String(value)]],
  );
  return `#/${path.join('/')}${given.length > 0 ? `?${new URLSearchParams(given).toString()}` : ''}`;
}

export const useRoute = create<Route>(() => parseRoute(location.hash));

addEventListener('hashchange', () => useRoute.setState(parseRoute(location.hash)));
