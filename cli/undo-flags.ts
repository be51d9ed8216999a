import { type Command, InvalidArgumentError, Option } from 'commander';
import type { NamedAmount } from '../domain/events/overrides.ts';
import type { Undoing } from '../domain/events/refund.ts';

export interface UndoFlags {
  readonly id: string;
  readonly amount?: string;
  readonly at?: string;
  readonly return?: NamedAmount[];
  readonly json?: boolean;
}

/** A fee's name may hold "=", and an amount cannot. */
function addReturn(text: string, earlier: readonly NamedAmount[] = []): NamedAmount[] {
  const [, name, amount] = /^(.+)=([^=]+)$/s.exec(text) ?? [];
  if (name === undefined || amount === undefined)
    throw new InvalidArgumentError('Write a fee\'s name, "=" and an amount, as in processing_fee=1.20.');
  return [...earlier, { name, amount }];
}

export function addUndoFlags(command: Command, way: Undoing): Command {
  const isRefund = way === 'refund';
  const amount = `in the event's currency${isRefund ? '' : ' (default: all that is left)'}`;
  return command
    .requiredOption('--id <id>', `of the ${way}; the same command again records nothing more`)
    .addOption(new Option('--amount <amount>', amount).makeOptionMandatory(isRefund))
    .option('--at <time>', 'when it happened, as in 2026-03-20T09:00:00Z (default: now)')
    .option('--return <name=amount>', "give back this much of one of the event's fees; repeatable", addReturn);
}
