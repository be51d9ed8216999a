import { Command, Option } from 'commander';
import { backtest, margin, verify } from './commands/analysis.ts';
import { apply } from './commands/apply.ts';
import { bill } from './commands/bill.ts';
import { close } from './commands/close.ts';
import { showEvent, undo } from './commands/event.ts';
import { report } from './commands/report.ts';
import { settle } from './commands/settle.ts';
import { addImportFlags } from './import-flags.ts';
import { openInput } from './input-file.ts';
import { VERSION } from './package-info.ts';
import { readPriceList } from './price-list-file.ts';
import { reachLevy } from './running/reach-levy.ts';
import type { Teardown } from './running/teardown.ts';
import type { Settings } from './settings.ts';
import { addUndoFlags } from './undo-flags.ts';

const examples = (...lines: string[]) => `\nExamples:\n${lines.map((line) => `  $ ${line}`).join('\n')}`;

const EPILOGUE = `
A file named - is standard input. Commands use the Levy at LEVY_URL, with LEVY_API_KEY.
Without LEVY_URL they use the one in LEVY_DATA_DIR (default .levy), and start it if need be.

Exit codes:
  0  done
  1  Levy refused the request, or rows of a file; or a verification failed
  2  the command line is wrong
  3  a setting, or a server that Levy needs, is at fault; or Levy is too busy`;

/** The servers and the file reader are loaded when a command needs them, so that the others start quickly. */
export function createProgram(settings: () => Settings, teardown: Teardown): Command {
  const program = new Command('levy')
    .description('Fees and billing for payment companies.')
    .version(VERSION)
    .showHelpAfterError('Run with --help to see the options.')
    .addHelpText(
      'after',
      examples('levy dev --example', 'levy apply prices.yaml', 'levy import events.csv', 'levy bill 2026-03'),
    )
    .addHelpText('after', EPILOGUE)
    .exitOverride();
  const reach = ({ tenant }: { tenant?: string }) => reachLevy(settings(), tenant, teardown);
  const clientCommand = (usage: string, description: string) =>
    program
      .command(usage)
      .description(description)
      .option('--tenant <id>', 'the tenant to act in (default: LEVY_TENANT, or "default")')
      .option('--json', 'print the result as JSON');

  program
    .command('dev')
    .description('run all of Levy, with an embedded PostgreSQL and Temporal')
    .option('--example', 'first load and bill the example company')
    .addHelpText('after', examples('levy dev --example', 'PORT=9000 LEVY_DATA_DIR=~/levy levy dev'))
    .action(async (options) => (await import('./commands/dev.ts')).dev(settings(), teardown, options));

  clientCommand('apply <file>', 'make the configuration what a YAML price list says')
    .option('--dry-run', 'show the difference and change nothing')
    .option('--encoding <name>', 'for a code page that cannot be told from the bytes')
    .addHelpText('after', examples('levy apply prices.yaml --dry-run', 'levy apply prices.yaml'))
    .action(async (path, options) => {
      const file = await readPriceList(path, options.encoding);
      await apply(await reach(options), file, options);
    });

  addImportFlags(clientCommand('import <file>', 'record the events, accounts or exchange rates in a file'))
    .addHelpText(
      'after',
      examples(
        'levy import march.xlsx --dry-run',
        'levy import balance.csv --preset stripe --set accountId=shop',
        "levy import bank.csv --map 'occurredAt=Booking date' --set type=payment --date-order dmy",
        'levy import merchants.csv --kind accounts --rejected to-fix.csv',
        'levy import eurofxref-hist.zip',
        'cat events.jsonl.gz | levy import -',
      ),
    )
    .action(async (path, options) => {
      const content = await openInput(path);
      const { importFile } = await import('./commands/import.ts');
      await importFile(await reach(options), path, content, options);
    });

  clientCommand('event <id>', 'show an event: its fees, what followed it, and what is left of it')
    .addHelpText('after', examples('levy event tx-0100 --tenant example', 'levy event pay-1 --json'))
    .action(async (id, options) => showEvent(await reach(options), id, options));

  addUndoFlags(clientCommand('refund <event>', 'refund a payment, or part of it'), 'refund')
    .addHelpText(
      'after',
      examples(
        'levy refund pay-1 --id refund-1 --amount 40.00',
        'levy refund pay-1 --id refund-2 --amount 60.00 --return processing_fee=1.20',
      ),
    )
    .action(async (id, options) => undo(await reach(options), 'refund', id, options));

  addUndoFlags(
    clientCommand('reverse <event>', 'reverse a payment or a refund that failed, or a chargeback that was won'),
    'reversal',
  )
    .addHelpText(
      'after',
      examples(
        'levy reverse dispute-7 --id dispute-7-won --return chargeback_fee=25.00',
        'levy reverse refund-1 --id refund-1-failed --at 2026-03-20T09:00:00Z',
      ),
    )
    .action(async (id, options) => undo(await reach(options), 'reversal', id, options));

  clientCommand('settle', 'work out what one merchant, or each, is owed since its last settlement')
    .requiredOption('--id <id>', 'of the settlement; the same command again settles nothing more')
    .requiredOption('--currency <code>', 'what to settle')
    .option('--account <id>', 'only this merchant (default: all that have something to settle)')
    .option('--through <time>', 'take only what is dated before this (default: now)')
    .option('--lines', 'with --account: list each event and fee that it took')
    .addHelpText(
      'after',
      examples(
        'levy settle --id week-13 --currency EUR --through 2026-03-30T00:00:00Z',
        'levy settle --id shop-march --currency EUR --account shop --lines',
      ),
    )
    .action(async (options, command: Command) => {
      if (options.lines && options.account === undefined) command.error('error: --lines needs --account');
      await settle(await reach(options), options);
    });

  clientCommand('bill <period>', 'bill a year, month, ISO week or day')
    .option('--commit', 'turn the results into fees; doing so again bills only what has changed')
    .addHelpText('after', examples('levy bill 2026-03', 'levy bill 2026-W13 --commit --json'))
    .action(async (period, options) => bill(await reach(options), period, options));

  clientCommand('close <month>', 'bill all that is due in a month, and fix its report for good')
    .addHelpText('after', examples('levy close 2026-03'))
    .action(async (period, options) => close(await reach(options), period, options));

  clientCommand('report <month>', "show a month's invoice fees, or save them as a workbook or CSV")
    .option('--account <id>', 'only this client')
    .option('-o, --output <file>', 'save it, as .xlsx or .csv')
    .addOption(new Option('--format <format>', "where the file's name does not say").choices(['csv', 'xlsx']))
    .addHelpText('after', examples('levy report 2026-03', 'levy report 2026-03 --account escola-ipe -o march.xlsx'))
    .action(async (period, options) => report(await reach(options), period, options));

  clientCommand('backtest <period>', "price a period's stored events as if one schedule had stood in for another")
    .requiredOption('--schedule <name>', 'the schedule to try, by name or id; it may be a draft')
    .requiredOption('--replaces <name>', 'the schedule that priced them, by name or id')
    .addHelpText('after', examples("levy backtest 2026-03 --schedule 'Flat rate' --replaces 'Standard cards'"))
    .action(async (period, options) => backtest(await reach(options), period, options));

  clientCommand('margin <account>', "find the amounts at which a merchant's payments lose money")
    .requiredOption('--currency <code>', 'of the payments')
    .requiredOption('--method <name>', 'the payment method')
    .option('--terminal <id>', 'whose cost applies')
    .option('--channel <id>', 'whose prices and terminal apply')
    .option('--brand <name>', 'the card brand')
    .option('--type <name>', 'the type of event (default: payment)')
    .option('--at <time>', 'check the prices in force then (default: now)')
    .addHelpText(
      'after',
      examples('levy margin otica-horizonte --currency BRL --method credit --terminal card-gateway'),
    )
    .action(async (account, options) => margin(await reach(options), account, options));

  clientCommand('verify <period>', 'recalculate every stored fee of a period, and check the ledger')
    .addHelpText('after', examples('levy verify 2026-03'))
    .action(async (period, options) => verify(await reach(options), period, options));

  for (const [name, description, example] of [
    ['migrate', 'bring the database at DATABASE_URL up to date', 'DATABASE_URL=postgres://… levy migrate'],
    [
      'api',
      'serve the API; run any number',
      'DATABASE_URL=postgres://… TEMPORAL_ADDRESS=temporal:7233 LEVY_OWNER_KEY=… levy api',
    ],
    [
      'worker',
      'run the workflows; run any number',
      'DATABASE_URL=postgres://… TEMPORAL_ADDRESS=temporal:7233 levy worker',
    ],
  ] as const) {
    program
      .command(name)
      .description(description)
      .addHelpText('after', examples(example))
      .action(async () => (await import('./commands/production.ts'))[name](settings(), teardown));
  }
  return program;
}
