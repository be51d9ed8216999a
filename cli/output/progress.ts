import { type Params, SingleBar } from 'cli-progress';
import type { Progress } from '../../domain/kernel/runs/run.ts';
import { grouped } from '../../domain/kernel/words.ts';
import { printable, say } from './terminal.ts';

const BAR_CHARS = 16;
const LOG_EVERY_MS = 10_000;

type Work<Result> = (report: (progress: Progress) => void) => Promise<Result>;

const isTerminal = () => process.stderr.isTTY && process.env.TERM !== 'dumb';

function duration(seconds: number): string {
  return seconds < 90 ? `${Math.ceil(seconds)} s` : `${Math.round(seconds / 60)} min`;
}

/** `gained` is how much was done in `seconds`. A resumed run's earlier work is not part of it. */
export function progressLine({ step, done, total, unit }: Progress, gained: number, seconds: number): string {
  const rate = seconds > 0 ? gained / seconds : 0;
  const pace = rate >= 1 ? [`${grouped(Math.round(rate))}/s`] : [];
  if (!total) return [printable(step), ...(done > 0 ? [`${grouped(done)} ${unit}`] : []), ...pace].join('  ');
  const filled = Math.floor(Math.min(done / total, 1) * BAR_CHARS);
  return [
    printable(step),
    '█'.repeat(filled) + '░'.repeat(BAR_CHARS - filled),
    `${grouped(done)}/${grouped(total)} ${unit}`,
    ...pace,
    ...(rate > 0 ? [`${duration(Math.max(total - done, 0) / rate)} left`] : []),
  ].join('  ');
}

/** Makes the line for each report, with the pace since its step began. */
function pacedLines(): (progress: Progress) => string {
  let first: (Progress & { at: number }) | undefined;
  return (progress) => {
    if (first?.step !== progress.step) first = { ...progress, at: Date.now() };
    return progressLine(progress, progress.done - first.done, (Date.now() - first.at) / 1000);
  };
}

/** Shows one line of progress on standard error while the work lasts, if that is a terminal. */
export async function withProgress<Result>(work: Work<Result>): Promise<Result> {
  if (!isTerminal()) return work(() => {});
  const bar = new SingleBar({
    clearOnComplete: true,
    // Cuts a long line itself. Otherwise it turns the terminal's wrapping off, and Ctrl-C would leave it so.
    linewrap: true,
    format: (_options: unknown, _params: Params, { line }: { line: string }) => line,
  });
  const lineOf = pacedLines();
  bar.start(1, 0, { line: '' });
  try {
    return await work((progress) => bar.update({ line: lineOf(progress) }));
  } finally {
    bar.stop();
  }
}

/** A log cannot redraw a line, so it gets one when a step first appears, and again at intervals. */
function withLoggedProgress<Result>(work: Work<Result>): Promise<Result> {
  const lineOf = pacedLines();
  const loggedAt = new Map<string, number>();
  return work((progress) => {
    const line = lineOf(progress);
    if (Date.now() - (loggedAt.get(progress.step) ?? 0) < LOG_EVERY_MS) return;
    loggedAt.set(progress.step, Date.now());
    say(`  ${line}`);
  });
}

/** For work that is watched in a log as often as on a terminal. Its title and its time stay in both. */
export async function withTitledProgress<Result>(title: string, work: Work<Result>): Promise<Result> {
  const startedAt = Date.now();
  say(title);
  const result = await (isTerminal() ? withProgress(work) : withLoggedProgress(work));
  say(`  done in ${duration((Date.now() - startedAt) / 1000)}`);
  return result;
}
