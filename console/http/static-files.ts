import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { Hono } from 'hono';
import { etag } from 'hono/etag';

const own = (name: string) => () => new URL(`../static/${name}`, import.meta.url);
const packaged = (path: string) => () => createRequire(import.meta.url).resolve(path);

const FILES = [
  ['console.css', 'text/css', own('console.css')],
  ['console.js', 'text/javascript', own('console.js')],
  ['charts.js', 'text/javascript', own('charts.js')],
  ['icon.svg', 'image/svg+xml', own('icon.svg')],
  ['htmx.js', 'text/javascript', packaged('htmx.org/dist/htmx.min.js')],
  ['uplot.js', 'text/javascript', packaged('uplot/dist/uPlot.esm.js')],
  ['uplot.css', 'text/css', packaged('uplot/dist/uPlot.min.css')],
] as const;

export function staticFiles(): Hono {
  const app = new Hono();
  for (const [name, type, locate] of FILES) {
    app.get(`/${name}`, etag(), async (context) =>
      context.body(await readFile(locate(), 'utf8'), 200, {
        'content-type': `${type}; charset=utf-8`,
        'cache-control': 'no-cache',
      }),
    );
  }
  return app;
}
