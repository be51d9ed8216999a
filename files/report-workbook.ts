import type { Blob } from 'node:buffer';
import type { Stream } from 'node:stream';
import writeXlsxFile, { type CellObject, type Feature, type Row } from 'write-excel-file/node';
import { REPORT_COLUMNS, titleOf } from '../domain/billing/reports/layout.ts';
import type { Report, ReportLine } from '../domain/billing/reports/report.ts';
import { groupBy } from '../domain/kernel/collections.ts';
import { decimal, formatDecimal, isNonZero, shiftLeft } from '../domain/kernel/decimal.ts';

/** A spreadsheet keeps a number as a float, which holds this many digits faithfully. */
const FAITHFUL_DIGITS = 15;
const FIGURE_WIDTHS = [12, 24, 18, 18, 20, 18, 20];

const HEADER = {
  fontWeight: 'bold',
  textColor: '#ffffff',
  backgroundColor: '#1f2937',
  height: 22,
  alignVertical: 'center',
} as const;
const HEADING = { fontWeight: 'bold', backgroundColor: '#e5e7eb' } as const;
const TOTAL = { fontWeight: 'bold', topBorderStyle: 'thin' } as const;
const NOTE = { textColor: '#4b5563' } as const;

const textCell = (value: string): CellObject => ({ value, type: String });
const figureText = (value: string): CellObject => ({ ...textCell(value), align: 'right' });

/** Shows just the places that the decimal has. One too long for a float stays text, and so stays exact. */
function numberCell(number: string, suffix = '', shift = 0n): CellObject {
  if (number.replace(/\D/g, '').replace(/^0+/, '').length > FAITHFUL_DIGITS) return figureText(number + suffix);
  const places = number.split('.')[1]?.length ?? 0;
  const format = `#,##0${places > 0 ? `.${'0'.repeat(places)}` : ''}${suffix.startsWith(' ') ? `"${suffix}"` : suffix}`;
  return { value: Number(formatDecimal(shiftLeft(decimal(number), shift))), type: Number, format };
}

function figureCell(figure: string | null, currency: string): CellObject {
  if (figure === null) return figureText('-');
  if (figure.includes(' + ')) return figureText(figure.replace(' + ', ` ${currency} + `));
  return figure.endsWith('%') ? numberCell(figure.slice(0, -1), '%', 2n) : numberCell(figure, ` ${currency}`);
}

function lineRow(line: ReportLine): Row {
  const figures = [line.transactionValue, line.unitPrice, line.unitCost, line.income, line.cost, line.net];
  return [
    textCell(titleOf(line)),
    numberCell(line.quantity),
    ...figures.map((figure) => figureCell(figure, line.currency)),
  ];
}

/** A row with a label, whose figures begin under "Total income". */
function band(label: string, style: CellObject, figures: readonly CellObject[] = []): Row {
  const firstFigure = REPORT_COLUMNS.indexOf('Total income');
  return REPORT_COLUMNS.map((_, column) => ({
    ...(column === 0 ? textCell(label) : figures[column - firstFigure]),
    ...style,
  }));
}

function totalRows({ totals }: Report): Row[] {
  const entries = Object.entries(totals);
  if (entries.length === 0) return [band('No invoice fees', NOTE)];
  return entries.flatMap(([currency, { income, cost, net, rounding, amountDue }]) => {
    const cells = (...figures: string[]) => figures.map((figure) => figureCell(figure, currency));
    return [
      ...(isNonZero(rounding) ? [band('Rounding', NOTE, cells(rounding))] : []),
      band(`Total ${currency}`, TOTAL, cells(income, cost, net)),
      ...(amountDue === income
        ? []
        : [band(`Amount due ${currency}, after discounts`, { fontWeight: 'bold' }, cells(amountDue))]),
    ];
  });
}

/** Prints one page wide, which the library has no option for. */
const FIT_TO_WIDTH: Feature<Stream | Buffer | Blob> = {
  files: {
    transform: {
      'xl/worksheets/sheet{id}.xml': {
        transform: (xml) =>
          xml
            .replace(/<worksheet[^>]*>/, '$&<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>')
            .replace('<pageSetup ', '$&fitToHeight="0" '),
      },
    },
  },
};

/** Every name is written as a string cell, so a spreadsheet never takes one for a formula. */
export function reportWorkbook(report: Report): Promise<Uint8Array> {
  const header = REPORT_COLUMNS.map((name, column) => ({
    ...(column === 0 ? textCell(name) : figureText(name)),
    ...HEADER,
  }));
  const groups = [...groupBy(report.lines, ({ group }) => group)].flatMap(([group, lines]) => [
    band(group, HEADING),
    ...lines.map(lineRow),
    [],
  ]);
  const longestName = report.lines.reduce((longest, line) => Math.max(longest, titleOf(line).length), 32);
  return writeXlsxFile(
    [header, ...groups, ...totalRows(report)],
    {
      sheet: report.period,
      columns: [Math.min(longestName + 3, 70), ...FIGURE_WIDTHS].map((width) => ({ width })),
      stickyRowsCount: 1,
      orientation: 'landscape',
    },
    { fontFamily: 'Arial', fontSize: 10, features: [FIT_TO_WIDTH] },
  ).toBuffer();
}
