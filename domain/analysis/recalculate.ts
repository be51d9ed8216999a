import { add } from 'dinero.js/bigint';
import type { RecurrentAssignment } from '../billing/recurrent/assignment.ts';
import { chargeFor } from '../billing/recurrent/charge.ts';
import { cycleIn } from '../billing/recurrent/cycles.ts';
import { priceLine } from '../billing/runs/lines.ts';
import type { Event } from '../events/event.ts';
import type {
  CorrectionBasis,
  OverrideBasis,
  RecurrentBasis,
  RuleInputs,
  ScheduleBasis,
  UsageBasis,
} from '../events/fees/basis.ts';
import { returnOf, reversalOf } from '../events/fees/corrections.ts';
import type { Sources } from '../events/fees/explanation.ts';
import type { Fee } from '../events/fees/fee.ts';
import { shownAmount } from '../events/fees/fee-view.ts';
import { payerAccount, TENANT_ACCOUNT } from '../events/fees/ledger.ts';
import { planFees } from '../events/plan.ts';
import type { PriceBook } from '../events/price-book.ts';
import { makeFee } from '../events/price-event.ts';
import { currencyOf } from '../kernel/currency.ts';
import { present } from '../kernel/errors.ts';
import { FIRST_FORMAT } from '../kernel/format.ts';
import { formatMoney, money, sum } from '../kernel/money.ts';
import { lastInstantOf } from '../kernel/period.ts';

/** What stored fees name, which is all that it takes to make them again. */
export interface Evidence {
  readonly book: PriceBook;
  readonly sources: Sources;
  event(fee: Fee): Event;
  recurrentAssignment(fee: Fee): RecurrentAssignment;
  /** What the fee's package charges its payer for its transfer. */
  transferShare(fee: Fee): Fee | undefined;
  /** For a correction: the charge that it moves, that charge's other corrections, and the same refund's other returns. */
  related(fee: Fee): readonly Fee[];
}

/** The fields of a fee that follow from what it names. */
export type Expected = Partial<Fee>;

/** A percentage applies to the event's amount. */
function inputsFrom(event: Event, basis: RuleInputs): RuleInputs {
  return basis.base === undefined ? basis : { ...basis, base: event.amount ?? undefined };
}

function fromSchedule(fee: Fee, basis: ScheduleBasis, { book, event: eventOf }: Evidence): Expected {
  const event = eventOf(fee);
  const assignment = present(book.assignments.get(fee.sourceId ?? ''), `assignment ${fee.sourceId}`);
  const planned = planFees(event, [assignment], book).find(({ source }) => source?.ruleIndex === basis.rule);
  if (!planned) throw new Error(`Rule ${basis.rule} of its schedule does not price its event`);
  return makeFee(planned, event, inputsFrom(event, basis), { book, newId: () => fee.id });
}

function fromOverride(fee: Fee, basis: OverrideBasis, { book, event: eventOf }: Evidence): Expected {
  const event = eventOf(fee);
  const id = basis.displaced?.assignmentId;
  const winners = id === undefined ? [] : [present(book.assignments.get(id), `assignment ${id}`)];
  const planned = planFees(event, winners, book).find(({ source, rule }) => !source && rule.name === fee.name);
  return makeFee(present(planned, 'override on its event'), event, inputsFrom(event, basis), {
    book,
    newId: () => fee.id,
  });
}

function fromBillingPackage(fee: Fee, { quantity, billedBefore }: UsageBasis, { book, sources }: Evidence): Expected {
  const billingPackage = sources.billingPackage(fee);
  const { label, assetCode, settlement, interval } = billingPackage.terms;
  const usage = {
    lineNumber: 0,
    position: 0,
    events: 0,
    accountId: fee.accountId ?? '',
    quantity,
    billedBefore,
    billedQuantity: null,
  };
  const period = book.calendar(interval, fee.datedAt);
  const { line, fee: made } = priceLine(usage, billingPackage, book.tenant);
  return {
    // An adjustment's report lines also depend on the quantity billed before, which it does not keep.
    ...(fee.kind === 'charge' && made),
    amount: line.due,
    currency: assetCode,
    name: label,
    settlement,
    period: period.name,
    datedAt: lastInstantOf(period),
    component: 'merchant',
    debitAccount: payerAccount(fee.accountId),
    creditAccount: TENANT_ACCOUNT,
  };
}

/** The name and cost of a live assignment may be edited, so a past cycle need not have today's. */
function fromCycle(fee: Fee, { topUp, settlementId }: RecurrentBasis, evidence: Evidence): Expected {
  const { tenant, calendar } = evidence.book;
  const assignment = evidence.recurrentAssignment(fee);
  const { interval } = assignment.terms;
  const cycle =
    interval === 'per_settlement' ? undefined : cycleIn(assignment, calendar(interval, fee.datedAt), calendar);
  const occasion = { cycle: cycle?.period.name ?? '', days: cycle?.days, datedAt: fee.datedAt, topUp, settlementId };
  const {
    name: _name,
    cost: _cost,
    lines: _lines,
    kind: _kind,
    ...fixed
  } = chargeFor(assignment, occasion, tenant, fee.id).fee;
  return fixed;
}

function fromCorrection(fee: Fee, { cause, feeId }: CorrectionBasis, evidence: Evidence): Expected {
  const others = evidence.related(fee).filter(({ id }) => id !== fee.id);
  const taken = present(
    others.find(({ id }) => id === feeId),
    `fee ${feeId}, which it takes back`,
  );
  const currency = currencyOf(taken.currency, evidence.book.tenant.assets);
  const total = (fees: readonly Fee[]) =>
    sum(
      fees.map(({ amount }) => money(amount, currency)),
      currency,
    );
  const stamp = { id: fee.id, datedAt: fee.datedAt };
  if (cause !== 'refund') {
    // Ids sort by when they were made. Dates do not, since a return is dated as its refund.
    const earlier = others.filter(({ originalFeeId, id }) => originalFeeId === taken.id && id < fee.id);
    return reversalOf({ ...taken, remaining: formatMoney(total([taken, ...earlier])) }, cause, stamp);
  }
  // Where layers gave several fees one name, their returns add up to what the refund asked for.
  const refund = evidence.event(fee);
  const asked = refund.details?.returns?.find(({ name }) => name === taken.name);
  const siblings = others.filter(
    ({ kind, eventId, name }) => kind === 'return' && eventId === refund.id && name === taken.name,
  );
  const whole = money(shownAmount(taken, present(asked, 'return on its refund').amount), currency);
  const datedAt = refund.format === FIRST_FORMAT ? fee.datedAt : refund.occurredAt;
  return returnOf(taken, formatMoney(add(whole, total(siblings))), refund.id, { ...stamp, datedAt });
}

/** Makes a stored fee again, by the code that made it. Throws if what it names does not give such a fee. */
export function recalculate(fee: Fee, evidence: Evidence): Expected {
  const { basis } = fee;
  switch (basis.instrument) {
    case 'schedule':
      return fromSchedule(fee, basis, evidence);
    case 'override':
      return fromOverride(fee, basis, evidence);
    case 'fee_package':
      return present(evidence.transferShare(fee), "share in its transfer's fees");
    case 'billing_package':
      return fromBillingPackage(fee, basis, evidence);
    case 'recurrent':
      return fromCycle(fee, basis, evidence);
    case 'correction':
      return fromCorrection(fee, basis, evidence);
  }
}
