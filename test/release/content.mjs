import { parse } from 'csv-parse/sync';
import { strFromU8, unzipSync } from 'fflate';

const captured = (text, pattern) => [...text.matchAll(pattern)].map(([, ...groups]) => groups);

/** The first sheet's cells by address, such as `A1`. */
function cellsOf(bytes) {
  const parts = unzipSync(bytes);
  const texts = captured(strFromU8(parts['xl/sharedStrings.xml']), /<t[^>]*>([^<]*)<\/t>/g).flat();
  const cells = captured(strFromU8(parts['xl/worksheets/sheet1.xml']), /<c ([^>]*)><v>([^<]*)<\/v>/g);
  return Object.fromEntries(
    cells.map(([attributes, value]) => [
      /\br="(\w+)"/.exec(attributes)[1],
      attributes.includes('t="s"') ? texts[value] : Number(value),
    ]),
  );
}

/** What an answer says. A workbook's bytes hold the time at which it was zipped, so files are compared by content. */
export function contentOf({ headers, bytes }) {
  const type = headers.get('content-type') ?? '';
  if (type.includes('spreadsheetml')) return cellsOf(bytes);
  if (type.includes('csv')) return parse(bytes, { bom: true, columns: true });
  return JSON.parse(bytes);
}
