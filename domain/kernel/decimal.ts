/** An exact number that is not money: a quantity, a percentage, a rate. Its shape is dinero's scaled amount. */
export interface Decimal {
  readonly amount: bigint;
  readonly scale: bigint;
}

export const ZERO: Decimal = { amount: 0n, scale: 0n };
export const ONE: Decimal = { amount: 1n, scale: 0n };
export const HUNDRED: Decimal = { amount: 100n, scale: 0n };

export const DECIMAL_SYNTAX = /^-?\d+(\.\d+)?$/;

export function decimal(text: string): Decimal {
  if (!DECIMAL_SYNTAX.test(text)) throw new RangeError(`${JSON.stringify(text)} is not a decimal number`);
  const point = text.indexOf('.');
  if (point < 0) return { amount: BigInt(text), scale: 0n };
  return { amount: BigInt(text.slice(0, point) + text.slice(point + 1)), scale: BigInt(text.length - point - 1) };
}

/** Writes the number without trailing zeros, but with at least `minPlaces` places. */
export function formatDecimal({ amount, scale }: Decimal, minPlaces = 0): string {
  const places = Number(scale);
  const digits = (amount < 0n ? -amount : amount).toString().padStart(places + 1, '0');
  const point = digits.length - places;
  let end = digits.length;
  while (end > point && digits[end - 1] === '0') end -= 1;
  const fraction = digits.slice(point, end).padEnd(minPlaces, '0');
  return `${amount < 0n ? '-' : ''}${digits.slice(0, point)}${fraction && '.'}${fraction}`;
}

function align(left: Decimal, right: Decimal): [left: bigint, right: bigint, scale: bigint] {
  const finer = left.scale - right.scale;
  if (finer >= 0n) return [left.amount, right.amount * 10n ** finer, left.scale];
  return [left.amount * 10n ** -finer, right.amount, right.scale];
}

export function plus(left: Decimal, right: Decimal): Decimal {
  const [a, b, scale] = align(left, right);
  return { amount: a + b, scale };
}

export function minus(left: Decimal, right: Decimal): Decimal {
  return plus(left, { amount: -right.amount, scale: right.scale });
}

export function compareDecimals(left: Decimal, right: Decimal): -1 | 0 | 1 {
  const [a, b] = align(left, right);
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

export function smaller(left: Decimal, right: Decimal): Decimal {
  return compareDecimals(left, right) <= 0 ? left : right;
}

export function larger(left: Decimal, right: Decimal): Decimal {
  return compareDecimals(left, right) >= 0 ? left : right;
}

/** How many blocks a non-negative quantity starts. */
export function startedBlocks(quantity: Decimal, blockSize: Decimal): Decimal {
  const [units, size] = align(quantity, blockSize);
  return { amount: (units + size - 1n) / size, scale: 0n };
}

/** Moves the decimal point to the left: 2.9 percent is 0.029. */
export function shiftLeft(value: Decimal, places: bigint): Decimal {
  return { amount: value.amount, scale: value.scale + places };
}

export function times(left: Decimal, right: Decimal): Decimal {
  return { amount: left.amount * right.amount, scale: left.scale + right.scale };
}

/** Of a decimal string, without the work of reading it. */
export function isNonZero(text: string): boolean {
  return /[1-9]/.test(text);
}

/** Changes the sign of a decimal string and keeps its places. */
export function negateText(text: string): string {
  if (text.startsWith('-')) return text.slice(1);
  return isNonZero(text) ? `-${text}` : text;
}
