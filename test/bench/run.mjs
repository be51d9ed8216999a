// `npm run bench`. docs/performance.md has the method and the figures.
import { Command, Option } from 'commander';
import { printReport } from './report.mjs';
import { startStack } from './stack.mjs';
import { watchSteal } from './usage.mjs';
import { analysis } from './workloads/analysis.mjs';
import { bulk } from './workloads/bulk.mjs';
import { calendar } from './workloads/calendar.mjs';
import { legs } from './workloads/legs.mjs';
import { maintenance } from './workloads/maintenance.mjs';
import { months } from './workloads/months.mjs';
import { single } from './workloads/single.mjs';
import { startup } from './workloads/startup.mjs';
import { variants } from './workloads/variants.mjs';

/** Each sets itself up, and returns a function that runs it once and gives its figures by name. */
const WORKLOADS = { single, bulk, maintenance, months, legs, variants, calendar, analysis, startup };

const positive = (text) => (Number(text) > 0 ? Number(text) : program.error(`"${text}" is not a number above zero.`));
const program = new Command('npm run bench --')
  .description('Runs each workload beside its baseline, on a PostgreSQL and a Temporal of its own.')
  .addOption(new Option('--only <workloads...>', 'run only these').choices(Object.keys(WORKLOADS)))
  .option('--events <count>', 'events in the bulk workloads', positive, 1_000_000)
  .option('--accounts <count>', 'merchants', positive, 12_000)
  .option('--seconds <count>', 'length of each burst of single requests', positive, 5)
  .option('--repeats <count>', 'times that each workload is run', positive, 3)
  .option('--long-repeats <count>', 'the same for calendar and analysis, which take minutes', positive, 1)
  .option('--profile <folder>', 'write CPU profiles of the API and the worker there');
const options = program.parse().opts();

const samples = {};
const stack = await startStack(options);
// Ctrl-C reaches Levy's processes too, which fails the workload in hand. The servers are then stopped below.
process.on('SIGINT', () => {});
try {
  for (const name of Object.keys(WORKLOADS).filter((each) => options.only?.includes(each) ?? true)) {
    console.error(`${name}: setting up, at ${Math.round(process.uptime())} s`);
    const stolen = watchSteal();
    const runOnce = await WORKLOADS[name](stack, options);
    const repeats = ['calendar', 'analysis'].includes(name) ? options.longRepeats : options.repeats;
    for (let repeat = 1; repeat <= repeats; repeat += 1) {
      console.error(`${name}: run ${repeat} of ${repeats}, at ${Math.round(process.uptime())} s`);
      for (const [figure, sample] of Object.entries(await runOnce())) {
        samples[figure] = [...(samples[figure] ?? []), sample];
      }
    }
    if (stolen() >= 0.01) console.error(`${name}: the host withheld ${Math.round(stolen() * 100)}% of the CPU time`);
  }
} catch (error) {
  // What was measured before the failure is still reported.
  console.error(error);
  process.exitCode = 1;
}
try {
  await printReport(samples, stack, options);
} finally {
  await stack.stop();
}
