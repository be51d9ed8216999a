// Makes a fresh clone runnable: installs the packages and builds dist/, each only when it is out of date.
// It runs before anything is installed, so it imports only Node's own modules.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

// Each stamp is written last, inside what it vouches for, so an interrupted step is simply done again.
const INSTALL_STAMP = 'node_modules/.levy-installed';
const BUILD_STAMP = 'dist/.levy-built';
const NPM_RECORD = 'node_modules/.package-lock.json';

function say(line) {
  process.stderr.write(`${line}\n`);
}

function fail(sentence) {
  say(sentence);
  process.exit(1);
}

function readJson(path) {
  return JSON.parse(readFileSync(path, 'utf8'));
}

function readStamp(path) {
  return existsSync(path) ? readFileSync(path, 'utf8') : undefined;
}

function hashFiles(paths) {
  const hash = createHash('sha256');
  for (const path of paths) hash.update(`${path}\0`).update(readFileSync(path)).update('\0');
  return hash.digest('hex');
}

/** Leaves out hidden files, as the compiler does: an editor's swap file is no reason to build. */
function filesUnder(folder) {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => !entry.name.startsWith('.'))
    .flatMap((entry) => (entry.isDirectory() ? filesUnder(join(folder, entry.name)) : [join(folder, entry.name)]));
}

/** All of the step's output goes to stderr, so that stdout stays the command's own. */
function step(program, args, failure) {
  const { status, error } = spawnSync(program, args, { stdio: ['ignore', 2, 2] });
  if (error) fail(`Levy cannot run ${program} (${error.code}); install it, put it on the PATH and try again.`);
  if (status !== 0) fail(failure);
}

function checkNode() {
  const needed = readJson('package.json').engines.node.replace('>=', '');
  if (process.versions.node.localeCompare(needed, 'en', { numeric: true }) < 0) {
    fail(`Levy needs Node ${needed} or newer, and this is ${process.versions.node}; install one from nodejs.org.`);
  }
}

/** Native packages differ by platform, so a node_modules that came from another one is out of date too. */
function installStamp() {
  return `${process.platform}-${process.arch} ${hashFiles(['package-lock.json'])}`;
}

/** Whether npm's own record, which it writes as it finishes, shows just what the lock file asks for. */
function npmInstalledTheLock() {
  if (!existsSync(NPM_RECORD)) return false;
  const installed = readJson(NPM_RECORD).packages;
  const locked = readJson('package-lock.json').packages;
  const fitsMachine = ({ os, cpu }) =>
    (os?.includes(process.platform) ?? true) && (cpu?.includes(process.arch) ?? true);
  return (
    Object.entries(installed).every(([path, found]) => locked[path]?.version === found.version && fitsMachine(found)) &&
    Object.entries(locked).every(([path, wanted]) => path === '' || wanted.optional || path in installed)
  );
}

function install() {
  const { dependencies, devDependencies } = readJson('package.json');
  const present = Object.keys({ ...dependencies, ...devDependencies }).every((name) =>
    existsSync(join('node_modules', name, 'package.json')),
  );
  if (present && readStamp(INSTALL_STAMP) === installStamp()) return;
  // Packages that someone installed with npm themselves are kept.
  if (!present || !npmInstalledTheLock()) {
    say('Installing packages with npm ci');
    for (const proof of [NPM_RECORD, INSTALL_STAMP]) rmSync(proof, { force: true });
    step(
      'npm',
      ['ci', '--include=dev', '--include=optional', '--no-audit', '--no-fund', '--loglevel=error'],
      'The packages could not be installed; fix what npm reports above and run the command again.',
    );
  }
  writeFileSync(INSTALL_STAMP, installStamp());
}

function build() {
  const sources = readJson('tsconfig.json').include.flatMap(filesUnder).sort();
  const stamp = hashFiles(['package.json', 'package-lock.json', 'tsconfig.json', ...sources]);
  if (readStamp(BUILD_STAMP) === stamp) return;
  say('Building Levy');
  rmSync(BUILD_STAMP, { force: true });
  rmSync('dist', { recursive: true, force: true });
  step(
    process.execPath,
    ['node_modules/typescript/bin/tsc', '--noCheck', '--declaration'],
    'The sources could not be compiled; fix what the compiler reports above and run the command again.',
  );
  cpSync('console/static', 'dist/console/static', { recursive: true });
  step(
    process.execPath,
    ['dist/worker/bundle-workflows.js'],
    'The workflows could not be bundled; fix what is reported above and run the command again.',
  );
  step(
    process.execPath,
    ['dist/cli/write-api-types.js'],
    "The client's types could not be written; fix what is reported above and run the command again.",
  );
  writeFileSync(BUILD_STAMP, stamp);
}

try {
  process.chdir(dirname(dirname(fileURLToPath(import.meta.url))));
  checkNode();
  // As npm's `prepare` script, this runs at the end of an install, and must not start another.
  if (process.env.npm_lifecycle_event !== 'prepare') {
    install();
    build();
  } else if (existsSync('node_modules/typescript')) {
    build();
  }
} catch (error) {
  fail(`Levy cannot prepare ${process.cwd()} (${error.message}); check that the clone is whole and yours to write to.`);
}
