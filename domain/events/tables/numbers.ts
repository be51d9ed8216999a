import { decimal, formatDecimal } from '../../kernel/decimal.ts';
import type { Question } from './poll.ts';

export const DECIMAL_MARKS = ['.', ','] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

/** A spreadsheet shows this many digits of the binary number that it stores. */
const SHOWN_DIGITS = 15;

/** Thousands go in threes, or in twos before the last three as in India. */
const syntax = (mark: string, other: string) =>
  new RegExp(
    `^(\\d*|[1-9]\\d{0,2}(?:[${other}]\\d{3})+|[1-9]\\d{0,2}(?:[ ']\\d{3})+|[1-9]\\d?(?:[${other}]\\d\\d)+[${other}]\\d{3})(?:[${mark}](\\d+))?$`,
  );

const SYNTAX = { '.': syntax('.', ','), ',': syntax(',', '.') };
const PLAIN = /^\d+(?:[.,]\d+)?$/;
const PLAIN_DECIMAL = /^\d+(?:\.\d+)?$/;
/** The dash of `12,-` stands for zeros, and is no minus sign. */
const NO_CENTS = /(?<=\d[.,])--?(?!\d)/;
const DIGITS = /(?:(?<!\p{L})[.,])?\d(?:[\d., ']*\d)?(?:e[+-]?\d+)?/iu;

export interface WrittenNumber {
  readonly digits: string;
  readonly isNegative: boolean;
  /** What stands before and after the digits, such as a currency. */
  readonly units: readonly string[];
}

function toAscii(text: string): string {
  return text
    .replace(/\s/g, ' ')
    .replace(/[−–]/g, '-')
    .replace(/’/g, "'")
    .replace(/[\uFF01-\uFF5E]/g, (wide) => wide.normalize('NFKC'));
}

/** Takes `-31,60 PLN`, `€80`, `(12.00)` or `12.00-` apart. */
export function splitNumber(text: string): WrittenNumber | undefined {
  if (PLAIN.test(text)) return { digits: text, isNegative: false, units: [] };
  const ascii = toAscii(text).replace(NO_CENTS, '00');
  const found = DIGITS.exec(ascii);
  if (!found) return undefined;
  const around = [ascii.slice(0, found.index), ascii.slice(found.index + found[0].length)];
  const signs = around.join('').replace(/[^()+-]/g, '');
  if (!['', '+', '-', '()'].includes(signs) || around[1]?.includes('(')) return undefined;
  const units = around.map((side) => side.replace(/[()+-]/g, '').trim()).filter((unit) => unit !== '');
  return { digits: found[0], isNegative: signs === '-' || signs === '()', units };
}

/** A number as JSON and spreadsheets store one, written out without its exponent. */
export function expandExponent(text: string): string | undefined {
  const [, mantissa, exponent = '0'] = /^(-?\d+(?:\.\d+)?)(?:e([+-]?\d{1,3}))?$/i.exec(text) ?? [];
  if (mantissa === undefined) return undefined;
  const { amount, scale } = decimal(mantissa);
  const places = scale - BigInt(exponent);
  return formatDecimal(places < 0n ? { amount: amount * 10n ** -places, scale: 0n } : { amount, scale: places });
}

/** Whether a spreadsheet has cut the number short to fit a column, as it makes 1.23457E+11 of 123456789012. */
export function isAbbreviated(text: string): boolean {
  const [, fraction, exponent] = /^\d[.,](\d+)E\+(\d\d)$/i.exec(text) ?? [];
  return fraction !== undefined && Number(exponent) >= 11 && fraction.length < Number(exponent);
}

/** The digits as a plain decimal, if they are a number under this mark. */
export function readDigits(digits: string, mark: DecimalMark): string | undefined {
  if (mark === '.' && PLAIN_DECIMAL.test(digits)) return digits;
  if (/e/i.test(digits)) {
    const fits = !digits.includes(mark === '.' ? ',' : '.') && !isAbbreviated(digits);
    return fits ? expandExponent(digits.replace(',', '.')) : undefined;
  }
  const [, whole, fraction] = SYNTAX[mark].exec(digits) ?? [];
  if (whole === undefined) return undefined;
  const units = whole.replace(/\D/g, '') || '0';
  return fraction === undefined ? units : `${units}.${fraction}`;
}

/** The 19.99 that a spreadsheet shows for the 19.989999999999998 that it stores. Whole digits are never changed. */
export function asShown(stored: string): string {
  const { amount, scale } = decimal(stored);
  const size = amount < 0n ? -amount : amount;
  const excess = BigInt(size.toString().length - SHOWN_DIGITS);
  if (excess <= 0n || excess > scale) return stored;
  const rounded = (size + 5n * 10n ** (excess - 1n)) / 10n ** excess;
  return formatDecimal({ amount: amount < 0n ? -rounded : rounded, scale: scale - excess });
}

export const DECIMAL_QUESTION: Question<DecimalMark> = {
  option: 'decimal',
  choices: DECIMAL_MARKS,
  read(text, mark) {
    const written = splitNumber(text);
    return written && readDigits(written.digits, mark);
  },
};
