import { issueLink } from '../../api/sign-ins.ts';
import { Refusal } from '../../client/client.ts';
import { href } from '../../console/http/href.ts';
import { BadFile } from '../input-file.ts';
import { print, say } from '../output/terminal.ts';
import { startLocalLevy } from '../running/local-levy.ts';
import type { Teardown } from '../running/teardown.ts';
import type { Settings } from '../settings.ts';
import { claimDataFolder } from '../stack/data-folder.ts';
import { EXAMPLE_TENANT, exampleKey, exampleRequest, runExample } from './example.ts';

/** Serves until it is interrupted or a part dies. */
export async function dev(settings: Settings, teardown: Teardown, { example = false }): Promise<void> {
  const folder = await claimDataFolder(settings.LEVY_DATA_DIR);
  teardown.add(folder.release);
  say(`Starting Levy on ${folder.path}`);
  const levy = await startLocalLevy(settings, folder, teardown);
  await folder.announce(levy);

  const key = example ? await exampleKey(levy, folder) : undefined;
  if (key) {
    await runExample(levy, folder).catch((error: unknown) => {
      // Someone may have changed the example's tenant since the last start. That is no reason not to serve.
      if (!(error instanceof Refusal || error instanceof BadFile)) throw error;
      for (const line of `The example stopped: ${error.message}`.split('\n')) say(line);
    });
  }
  const signIn = href('/sign-in', {
    link: await issueLink(levy.database, levy.ownerKey, example ? EXAMPLE_TENANT : null),
  });
  print(
    '',
    'Levy is ready. Ctrl-C stops it.',
    `  Console      ${levy.url}${signIn} (signs in once)`,
    `  API          ${levy.url}`,
    `  Docs         ${levy.url}/docs`,
    ...(levy.temporalUiUrl ? [`  Temporal UI  ${levy.temporalUiUrl}`] : []),
    `  Owner key    ${settings.LEVY_OWNER_KEY ? 'as set in LEVY_OWNER_KEY' : levy.ownerKey}`,
    ...(key
      ? [
          `  API key      ${key} (operator of the tenant "${EXAMPLE_TENANT}")`,
          '',
          'Try:',
          ...exampleRequest(levy.url, key),
        ]
      : []),
  );
  await levy.failure;
}
