// What a process has used, from Linux's /proc. Elsewhere these give NaN, which the report leaves out.
import { readdirSync, readFileSync } from 'node:fs';

const TICKS_PER_SECOND = 100;

function orElse(fallback, read) {
  try {
    return read();
  } catch {
    return fallback;
  }
}

/** The fields after the command's name, which may itself hold spaces. */
const statOf = (pid) =>
  orElse([], () => readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ').map(Number));

export const parentOf = (pid) => statOf(pid)[1];

/** Of a process and its children, living or ended. */
export function cpuSeconds(pid) {
  const pids = orElse([], () => readdirSync('/proc').map(Number).filter(Boolean));
  const family = pids
    .map((each) => [each, statOf(each)])
    .filter(([each, stat]) => pid && (each === pid || stat[1] === pid));
  const ticks = family.flatMap(([, stat]) => stat.slice(11, 15));
  return ticks.length === 0 ? Number.NaN : ticks.reduce((sum, each) => sum + each) / TICKS_PER_SECOND;
}

export function peakMegabytes(pid) {
  return orElse(Number.NaN, () => (/VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1] * 1024) / 1e6);
}

/** Gives a function that tells what share of the processors' time a virtual machine's host has withheld since. */
export function watchSteal() {
  const read = () => orElse([], () => readFileSync('/proc/stat', 'utf8').split(/\s+/, 9).slice(1).map(Number));
  const before = read();
  return () => {
    const ticks = read().map((each, index) => each - before[index]);
    return ticks[7] / ticks.reduce((sum, each) => sum + each, 0);
  };
}
