import { randomBytes } from 'node:crypto';
import { mkdir, readFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { SetupError } from '../../client/setup-error.ts';
import { readClaim, takeClaim } from './claim.ts';
import { ifMissing, writePrivateFile } from './files.ts';
import { inDataFolder } from './in-data-folder.ts';

export interface RunningLevy {
  url: string;
  ownerKey: string;
}

export interface DataFolder {
  /** Absolute. */
  readonly path: string;
  /** 48 random hex digits, generated once and kept in `<name>.secret`. */
  secret(name: string): Promise<string>;
  /** Tells `findRunningLevy` where this Levy is, until the claim ends. */
  announce(levy: RunningLevy): Promise<void>;
  release(): Promise<void>;
}

export class DataFolderInUse extends SetupError {
  override name = 'DataFolderInUse';

  constructor(path: string) {
    super(`Levy is already running on the data folder ${path}; stop it, or set LEVY_DATA_DIR to another folder.`);
  }
}

/** Makes the folder and holds it until `release` or the end of this process. */
export async function claimDataFolder(location: string): Promise<DataFolder> {
  const path = resolve(location);
  if (process.platform === 'win32') {
    throw new SetupError('The embedded servers need Linux or macOS; on Windows, run Levy inside WSL.');
  }
  const claim = await inDataFolder(path, async () => {
    await mkdir(dirname(path), { recursive: true });
    await mkdir(path, { recursive: true, mode: folderMode() });
    return takeClaim(path);
  });
  if (!claim) throw new DataFolderInUse(path);

  const secrets = new Map<string, Promise<string>>();
  return {
    path,
    secret(name) {
      const secret = secrets.get(name) ?? inDataFolder(path, () => keepSecret(join(path, `${name}.secret`)));
      secrets.set(name, secret);
      return secret;
    },
    announce: ({ url, ownerKey }) => inDataFolder(path, () => claim.publish(JSON.stringify({ url, ownerKey }))),
    release: claim.release,
  };
}

/** `'starting'` means that a live Levy holds the folder and has not announced itself yet. */
export async function findRunningLevy(location: string): Promise<RunningLevy | 'starting' | undefined> {
  const path = resolve(location);
  const claim = await inDataFolder(path, () => readClaim(path));
  if (!claim) return undefined;
  return claim.note === undefined ? 'starting' : (JSON.parse(claim.note) as RunningLevy);
}

/** Under root, PostgreSQL runs as another user, who must pass through the folder everywhere but on Linux. */
function folderMode(): number {
  return process.getuid?.() === 0 && process.platform !== 'linux' ? 0o711 : 0o700;
}

async function keepSecret(file: string): Promise<string> {
  const kept = (await readFile(file, 'utf8').catch(ifMissing))?.trim();
  if (kept) return kept;
  const secret = randomBytes(24).toString('hex');
  await writePrivateFile(file, `${secret}\n`);
  return secret;
}
