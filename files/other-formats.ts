import { unreadable } from '../domain/events/tables/refusals.ts';
import { startsWith } from './bytes.ts';

const EXPORT = 'Export the table as CSV or XLSX';
const UNPACK = 'Unpack it first';

const BY_FIRST_BYTES = {
  d0cf11e0: 'an .xls workbook, or one with a password. Save it as .xlsx without a password, or as CSV',
  '25504446': `a PDF document. ${EXPORT}`,
  '89504e47': `a PNG image. ${EXPORT}`,
  ffd8ff: `a JPEG image. ${EXPORT}`,
  '5041523115': `in the Parquet format. ${EXPORT}`,
  '53514c69746520666f726d6174': `an SQLite database. ${EXPORT}`,
  '377abcaf': `a 7z archive. ${UNPACK}`,
  '526172211a': `a RAR archive. ${UNPACK}`,
  '425a6839': `packed with bzip2. ${UNPACK}`,
  fd377a58: `packed with xz. ${UNPACK}`,
  '28b52ffd': `packed with Zstandard. ${UNPACK}`,
};

export const MAGIC_BYTES = 16;

/** Any text can be cut into rows and cells, so these would be read as tables of junk. */
const BY_FIRST_TEXT: readonly (readonly [RegExp, string])[] = [
  [/^(OFXHEADER:|<\?OFX|<OFX>)/i, 'an OFX statement'],
  [/^<.*urn:iso:std:iso:20022:/s, 'an ISO 20022 message in XML'],
  // Some tables head their columns <DATE>,<AMOUNT>.
  [/^<([?!]|[a-z][\w:.-]*(\s[^>]*)?\/?>(?![,;|]|\t<))/i, 'a web page or XML'],
  [/^\{1:F\d\d|^:20:.*[\r\n]+(:21:.*[\r\n]+)?:25:/m, 'a SWIFT statement such as MT940'],
  [/^!(Type:|Account\b|Option:)/i, 'a Quicken file (QIF)'],
  [/^!(TRNS|HDR|ACCNT)\t/, 'a QuickBooks file (IIF)'],
  [/^01,.*\/\s+02,/, 'a BAI2 statement'],
  [/^101[ \d]\d{9}[ \w]{10}\d{6}/, 'a NACHA file'],
  [/^(UNA:\+|UNB\+|ISA\*)/, 'an EDI message'],
  [/^\{\\rtf/, 'an RTF document'],
  [/^(CREATE TABLE|INSERT INTO) \S+ ?(\(|VALUES)|^-- (MySQL|PostgreSQL).* dump/m, 'an SQL script'],
  [/^(%YAML|---\s*[\r\n]+(- )?[\w-]+:\s)/, 'YAML'],
  [/^\|( *:?-{3,}:? *\|)+\s*$/m, 'Markdown'],
  [/^-----BEGIN PGP/, 'encrypted or signed with PGP'],
];

export function refuseOtherBinary(head: Buffer): void {
  const other = Object.entries(BY_FIRST_BYTES).find(([magic]) => startsWith(head, magic));
  if (other) throw unreadable(`The file is ${other[1]}.`);
}

export function refuseOtherText(start: string): void {
  // A table's quoted cell may hold any of these.
  const unquoted = start.replace(/(?<=^|[,;\t|:] ?)"(?:[^"]|"")*("|$)/g, '""');
  const other = BY_FIRST_TEXT.find(([pattern]) => pattern.test(unquoted));
  if (other) throw unreadable(`The file is ${other[1]}, not a table that Levy reads. Convert it to CSV or XLSX.`);
}
