import { describePrice } from '../billing/reports/fee-lines.ts';
import { isNonZero, plus, ZERO } from '../kernel/decimal.ts';
import { invalidField, present, quote } from '../kernel/errors.ts';
import type { Instant } from '../kernel/instant.ts';
import { formatMoney } from '../kernel/money.ts';
import type { Price } from '../kernel/price.ts';
import { type Conversion, findConversion, type RateTable } from '../prices/rates/conversion.ts';
import { type Allowances, freeDrawOf, largestDraws } from '../prices/schedules/free-tier.ts';
import { chargeAmount, chargeBase, type RuleCharge } from '../prices/schedules/rule-charge.ts';
import type { Doubt, Event } from './event.ts';
import type { Basis, RuleInputs } from './fees/basis.ts';
import type { Fee } from './fees/fee.ts';
import { shownAmount } from './fees/fee-view.ts';
import { merchantAccount, PLATFORM_ACCOUNT, partnerAccount, TENANT_ACCOUNT } from './fees/ledger.ts';
import type { Plan, PlannedFee } from './plan.ts';
import type { PriceBook } from './price-book.ts';
import { priceTransfer } from './transfers/price-transfer.ts';
import { transferFees } from './transfers/transfer-fees.ts';

export interface PricingContext {
  readonly book: PriceBook;
  readonly rates: RateTable;
  /** Pricing an event adds to these. */
  readonly allowances: Allowances;
  segmentOf(accountId: string, at: Instant): string | undefined;
  newId(): string;
}

const hasPercent = (price: Price | undefined) => (price?.percent ?? price?.basisPoints) !== undefined;
const hasAmounts = (price: Price) => [price.fixed, price.min, price.max].some((part) => part && isNonZero(part));

export function inputsOf(
  { rule, paidIn, counter }: PlannedFee,
  event: Event,
  { book, rates, allowances }: PricingContext,
): RuleInputs {
  const convert = (from: string, to: string): Conversion =>
    findConversion(rates, from, to, book.calendar('daily', event.occurredAt).name);
  const free =
    counter === undefined
      ? undefined
      : freeDrawOf({ rule, counter, used: allowances.get(counter) ?? ZERO }, event, book.tenant, convert);
  // A free event needs no rate, unless it still costs the tenant something.
  if (free?.whole && !rule.cost) return { free };

  const base = hasPercent(rule.price) || hasPercent(rule.cost) ? (event.amount ?? undefined) : undefined;
  const baseCurrency = base && event.currency;
  const foreign = [baseCurrency, rule.feeCurrency !== paidIn && hasAmounts(rule.price) && rule.feeCurrency].filter(
    (code): code is string => Boolean(code) && code !== paidIn,
  );
  return {
    base,
    baseCurrency: baseCurrency && baseCurrency !== paidIn ? baseCurrency : undefined,
    conversions: foreign.length > 0 ? [...new Set(foreign)].map((code) => convert(code, paidIn)) : undefined,
    free,
  };
}

function payingBalance({ rule }: PlannedFee, event: Event): string | undefined {
  if (rule.settlement !== 'instant') return undefined;
  const balanceId = rule.fundingBalanceId ?? event.balanceId;
  if (balanceId !== null) return balanceId;
  throw invalidField(
    ['balanceId'],
    `The instant fee ${quote(rule.name)} needs a balance to be paid from.`,
    'balance_required',
  );
}

function ledgerAccounts(
  { component, source }: PlannedFee,
  event: Event,
  balanceId: string | undefined,
): [string, string] | [null, null] {
  if (component === 'merchant') return [merchantAccount(event.accountId, balanceId), TENANT_ACCOUNT];
  if (component === 'provider') return [null, null];
  return [
    TENANT_ACCOUNT,
    component === 'platform' ? PLATFORM_ACCOUNT : partnerAccount(present(source?.assignment.partnerId, 'partner')),
  ];
}

/** A free tier or an override lowers what the client pays, not what the event costs the tenant or what it was worth. */
function invoiceFields(
  { rule }: PlannedFee,
  charge: RuleCharge,
  income: string,
  { tenant }: PriceBook,
): Pick<Fee, 'cost' | 'lines'> {
  // A cost is in the invoice's currency, also where an override is in the event's.
  const whole = { ...charge, feeCurrency: charge.paidIn, inputs: { ...charge.inputs, free: undefined } };
  const cost = rule.cost && formatMoney(chargeAmount({ ...whole, price: rule.cost }, tenant));
  const value = charge.inputs.base && formatMoney(chargeBase(whole, tenant));
  return {
    cost,
    lines: [{ quantity: '1', value, income, cost: cost ?? '0', ...describePrice(rule.price, rule.cost) }],
  };
}

/** Given a stored fee's inputs, this makes that fee again. */
export function makeFee(
  planned: PlannedFee,
  event: Event,
  inputs: RuleInputs,
  context: Pick<PricingContext, 'book' | 'newId'>,
): Fee {
  const { rule, source, displaced, paidIn } = planned;
  const balanceId = payingBalance(planned, event);
  const charge = {
    price: rule.price,
    feeCurrency: rule.feeCurrency,
    paidIn,
    keptExact: rule.settlement === 'invoice',
    inputs,
  };
  const amount = shownAmount(rule, formatMoney(chargeAmount(charge, context.book.tenant)));
  const [debitAccount, creditAccount] = ledgerAccounts(planned, event, balanceId);
  const basis: Basis = source
    ? { instrument: 'schedule', rule: source.ruleIndex, ...inputs }
    : {
        instrument: 'override',
        sent: present(rule.price.fixed, 'amount of an override'),
        sentCurrency: rule.feeCurrency,
        displaced: displaced && { assignmentId: displaced.assignment.id, rule: displaced.ruleIndex },
        ...inputs,
      };
  const invoice = charge.keptExact ? invoiceFields(planned, charge, amount, context.book) : undefined;
  return {
    id: context.newId(),
    tenantId: event.tenantId,
    kind: 'charge',
    component: planned.component,
    name: rule.name,
    amount,
    currency: paidIn,
    settlement: rule.settlement,
    direction: rule.direction,
    accountId: event.accountId,
    debitAccount,
    creditAccount,
    datedAt: event.occurredAt,
    sourceId: source?.assignment.id ?? null,
    basis,
    eventId: event.id,
    description: rule.description,
    balanceId,
    referenceTransactionId: balanceId && rule.linkTransaction ? event.id : undefined,
    cost: invoice?.cost,
    lines: invoice?.lines,
  };
}

/** What one event's fees drew from each counter. */
export function allowancesUsedBy(fees: readonly Fee[]): Allowances {
  return largestDraws(fees.flatMap(({ basis }) => (basis.instrument === 'schedule' && basis.free) || []));
}

/**
 * Allowances are drawn on only once every fee has been priced and `check` has passed them, so an event that is refused
 * uses none. `check` gives the warnings to record the event with.
 */
export function priceEvent(
  { event: unchecked, fees: planned, feePackage }: Plan,
  context: PricingContext,
  check?: (event: Event, fees: readonly Fee[]) => readonly Doubt[],
): { event: Event; fees: Fee[] } {
  const { book, allowances } = context;
  const fees = planned.map((each) => makeFee(each, unchecked, inputsOf(each, unchecked, context), context));
  const warnings = check?.(unchecked, fees);
  const event = warnings?.length ? { ...unchecked, warnings } : unchecked;
  const transfer = event.details?.transfer;
  const priced =
    transfer && priceTransfer(transfer, feePackage, book.tenant, (alias) => context.segmentOf(alias, event.occurredAt));
  if (planned.some(({ counter }) => counter !== undefined)) {
    for (const [counter, used] of allowancesUsedBy(fees))
      allowances.set(counter, plus(allowances.get(counter) ?? ZERO, used));
  }
  if (!priced) return { event, fees };
  return {
    event: { ...event, transferResult: priced.result },
    fees: [...transferFees(priced, event, context.newId), ...fees],
  };
}
