import { posix } from 'node:path';
import { isDateFormat } from 'numfmt';
import { tooLarge } from '../domain/events/tables/refusals.ts';
import { toCell } from '../domain/events/tables/table.ts';
import { LIMITS } from '../domain/kernel/limits.ts';
import type { Bytes } from './bytes.ts';
import type { Archive } from './unpack.ts';
import { readXml } from './xml.ts';

interface NumberFormat {
  readonly isDate: boolean;
  /** A format such as `00000`, which gives a code its leading zeros. */
  readonly padding?: string;
}

/** What the sheets of an XLSX file share. */
export interface Workbook {
  readonly sheets: readonly { readonly name: string; readonly isHidden: boolean; readonly xml: Bytes }[];
  readonly strings: readonly string[];
  /** By a cell's style. */
  readonly formats: readonly NumberFormat[];
  readonly countsFrom1904: boolean;
}

/** The ranges of built-in format ids that show a date or a time. */
const DATE_IDS = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
] as const;

/** Each string costs about this much memory besides its characters. */
const STRING_OVERHEAD = 24;

/** Gathers the runs of a rich text, without the pronunciation guides that Japanese Excel adds. */
export function createTextGatherer() {
  let gathered = '';
  let beforeGuide = '';
  return {
    open(name: string): void {
      if (name === 'rPh') beforeGuide = gathered;
    },
    close(name: string, text: string): void {
      if (name === 't') gathered += text;
      else if (name === 'rPh') gathered = beforeGuide;
      if (gathered.length > LIMITS.csvRowBytes) throw tooLarge(`A cell is longer than ${LIMITS.cellChars} characters.`);
    },
    take(): string {
      const text = gathered.replace(/_x([\dA-F]{4})_/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
      gathered = '';
      return toCell(text.normalize('NFC'));
    },
  };
}

async function readStrings(xml: Bytes | undefined): Promise<string[]> {
  const strings: string[] = [];
  const gatherer = createTextGatherer();
  let size = 0;
  await readXml(xml, {
    open: gatherer.open,
    close(name, text) {
      if (name !== 'si') return gatherer.close(name, text);
      const string = gatherer.take();
      strings.push(string);
      size += string.length + STRING_OVERHEAD;
      if (size > LIMITS.workbookTextChars) throw tooLarge('The workbook holds too much text. Save the sheet as CSV.');
    },
  });
  return strings;
}

function toFormat(id: number, code: string | undefined): NumberFormat {
  if (code === undefined) return { isDate: DATE_IDS.some(([first, last]) => id >= first && id <= last) };
  return { isDate: isDateFormat(code), padding: /^("[^"]*")?00[0\\ -]{0,40}$/.test(code) ? code : undefined };
}

async function readFormats(xml: Bytes | undefined): Promise<NumberFormat[]> {
  const codes = new Map<string | undefined, string | undefined>();
  const formats: NumberFormat[] = [];
  let inCellStyles = false;
  await readXml(xml, {
    open(name, { numFmtId, formatCode }) {
      if (name === 'numFmt') codes.set(numFmtId, formatCode);
      else if (name === 'cellXfs') inCellStyles = true;
      else if (name === 'xf' && inCellStyles) formats.push(toFormat(Number(numFmtId), codes.get(numFmtId)));
    },
    close(name) {
      if (name === 'cellXfs') inCellStyles = false;
    },
  });
  return formats;
}

export async function openWorkbook(archive: Archive): Promise<Workbook> {
  const parts = new Map<string | undefined, Bytes | undefined>();
  await readXml(archive.get('xl/_rels/workbook.xml.rels'), {
    open(_name, { Id, Type = '', Target = '' }) {
      const part = archive.get(posix.resolve('/xl', Target).slice(1));
      parts.set(Id, part).set(posix.basename(Type), part);
    },
  });
  const sheets: Workbook['sheets'][number][] = [];
  let countsFrom1904 = false;
  await readXml(archive.get('xl/workbook.xml'), {
    open(element, attributes) {
      if (element === 'workbookPr') countsFrom1904 ||= ['1', 'true'].includes(attributes.date1904 ?? '');
      if (element !== 'sheet') return;
      const { name = '', state = 'visible' } = attributes;
      const xml = parts.get(Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1]);
      if (xml) sheets.push({ name, isHidden: state !== 'visible', xml });
    },
  });
  return {
    sheets,
    strings: await readStrings(parts.get('sharedStrings')),
    formats: await readFormats(parts.get('styles')),
    countsFrom1904,
  };
}
