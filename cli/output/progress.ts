import { type Params, SingleBar } from 'cli-progress';
import { grouped } from '../../domain/kernel/words.ts';
import type { Progress } from '../../domain/runs/run.ts';
import { printable } from './terminal.ts';

const BAR_CHARS = 16;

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

/** Shows one line of progress on standard error while the work lasts, if that is a terminal. */
export async function withProgress<Result>(
  work: (report: (progress: Progress) => void) => Promise<Result>,
): Promise<Result> {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return work(() => {});
  const bar = new SingleBar({
    clearOnComplete: true,
    // Cuts a long line itself. Otherwise it turns the terminal's wrapping off, and Ctrl-C would leave it so.
    linewrap: true,
    format: (_options: unknown, _params: Params, { line }: { line: string }) => line,
  });
  let first: (Progress & { at: number }) | undefined;
  bar.start(1, 0, { line: '' });
  try {
    return await work((progress) => {
      if (first?.step !== progress.step) first = { ...progress, at: Date.now() };
      bar.update({ line: progressLine(progress, progress.done - first.done, (Date.now() - first.at) / 1000) });
    });
  } finally {
    bar.stop();
  }
}
