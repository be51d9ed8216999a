import { zipSync } from 'fflate';
import { createRecordReader } from '../../../../activities/events/imports/read-records.ts';
import { knownNames } from '../../../../domain/events/imports/columns.ts';
import { createSurveyor } from '../../../../domain/events/imports/survey.ts';
import { checkRepeatedEvent } from '../../../../domain/events/repeat.ts';
import { LevyError, orRefusal } from '../../../../domain/kernel/errors.ts';
import { openTable } from '../../../../files/table.ts';

const TENANT = { id: 't', mode: 'live', assets: {}, timeZone: 'UTC' };

/** What an import makes of a file, short of recording it. The bytes arrive in pieces of `pieceBytes`. */
export async function readEvents(content, given = {}, pieceBytes = 65_536, namesInUse = [], tenant = {}) {
  const bytes = Buffer.from(content);
  function* file() {
    for (let start = 0; start < bytes.length; start += pieceBytes) yield bytes.subarray(start, start + pieceBytes);
  }
  const options = { kind: 'events', ...given };
  const table = await openTable(file, { ...options, knows: knownNames(options) });
  const surveyor = createSurveyor(table.layout, options, {
    ...TENANT,
    namesInUse,
    now: '2026-06-01T00:00:00.000Z',
    ...tenant,
  });
  const rows = [];
  for await (const batch of table.rows()) rows.push(...batch);
  for (const row of rows) surveyor.count(row);

  const reader = createRecordReader(surveyor.conclude(), TENANT);
  const reads = reader.events(rows);
  return {
    events: reads.filter((read) => typeof read === 'object' && !(read instanceof LevyError)),
    skipped: reads.filter((read) => typeof read === 'string'),
    rejected: reads.flatMap((read, index) => (read instanceof LevyError ? reader.reject(rows[index], read) : [])),
  };
}

/** Whether an import of `again` finds `stored` already there. */
export const repeats = (stored, again) => orRefusal(() => checkRepeatedEvent(stored, again, TENANT)) === undefined;

export const brief = ({ id, type, occurredAt, accountId, amount, currency }) =>
  [id, type, occurredAt.slice(0, 16), accountId, amount, currency].filter(Boolean).join(' ');

/** The problem for which a whole file is refused. */
export const refusalOf = (content, options) =>
  readEvents(content, options).then(
    () => 'not refused',
    (error) => error.problem ?? error,
  );

const STYLES = `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0000"/></numFmts>
  <cellXfs><xf numFmtId="0"/><xf numFmtId="22"/><xf numFmtId="164"/></cellXfs></styleSheet>`;

export const stored = (digits) => ({ xml: `><v>${digits}</v>` });
export const storedDate = (serial) => ({ xml: ` s="1"><v>${serial}</v>` });
export const storedCode = (digits) => ({ xml: ` s="2"><v>${digits}</v>` });

/** An XLSX file made by hand, since a library would not store the digits that Excel does. */
export function workbook(sheets, properties = '') {
  const strings = [];
  const cell = (value, column, line) =>
    value === ''
      ? ''
      : `<c r="${String.fromCharCode(65 + column)}${line}"${value.xml ?? ` t="s"><v>${strings.push(value) - 1}</v>`}</c>`;
  const row = (cells, index) =>
    `<row r="${index + 1}">${cells.map((value, column) => cell(value, column, index + 1)).join('')}</row>`;
  const parts = Object.values(sheets).map((rows, index) => [
    `sheet${index}`,
    `<worksheet><sheetData>${rows.map(row).join('')}</sheetData></worksheet>`,
  ]);
  parts.push(
    ['styles', STYLES],
    ['sharedStrings', `<sst>${strings.map((text) => `<si><t>${text}</t></si>`).join('')}</sst>`],
  );
  const links = parts.map(([name]) => `<Relationship Id="${name}" Type="types/${name}" Target="${name}.xml"/>`);
  const list = Object.keys(sheets).map((name, index) => `<sheet name="${name}" r:id="sheet${index}"/>`);
  return zipSync({
    'xl/workbook.xml': Buffer.from(`<workbook><workbookPr ${properties}/><sheets>${list.join('')}</sheets></workbook>`),
    'xl/_rels/workbook.xml.rels': Buffer.from(`<Relationships>${links.join('')}</Relationships>`),
    ...Object.fromEntries(parts.map(([name, xml]) => [`xl/${name}.xml`, Buffer.from(xml)])),
  });
}
