import { z } from 'zod';
import { readAllowList } from '../activities/integrations/outbound/addresses.ts';
import { SetupError } from '../client/setup-error.ts';
import { integer } from '../domain/kernel/fields.ts';

const httpUrl = z
  .url({ protocol: /^https?$/, error: 'Must be a URL such as http://127.0.0.1:8080.' })
  .transform((url) => url.replace(/\/+$/, ''));

const apiKey = z.string().regex(/^[!-~]+$/, 'Must be ASCII, without spaces.');

export const settingsSchema = z.object({
  HOST: z.string().default('127.0.0.1'),
  PORT: integer(0, 65_535).optional(),
  DATABASE_URL: z
    .url({ protocol: /^postgres(ql)?$/, error: 'Must be a URL such as postgres://user:password@host:5432/levy.' })
    .optional(),
  TEMPORAL_ADDRESS: z
    .string()
    .regex(/^[^/\s]+$/, 'Must be a host and port such as 127.0.0.1:7233.')
    .optional(),
  TEMPORAL_NAMESPACE: z.string().default('default'),
  TEMPORAL_TASK_QUEUE: z.string().optional(),
  TEMPORAL_TLS: z.stringbool({ error: 'Must be true or false.' }).optional(),
  TEMPORAL_API_KEY: apiKey.optional(),
  TEMPORAL_TLS_SERVER_CA_CERT_PATH: z.string().optional(),
  TEMPORAL_TLS_CLIENT_CERT_PATH: z.string().optional(),
  TEMPORAL_TLS_CLIENT_KEY_PATH: z.string().optional(),
  TEMPORAL_UI_URL: httpUrl.optional(),
  TEMPORAL_CLI_PATH: z.string().optional(),
  LEVY_POSTGRES_BIN: z.string().optional(),
  LEVY_DATA_DIR: z.string().default('.levy'),
  LEVY_OWNER_KEY: z
    .string()
    .regex(/^[!-~]{16,}$/, 'Must be at least 16 ASCII characters, without spaces.')
    .optional(),
  LEVY_METRICS_PORT: integer(0, 65_535).optional(),
  LEVY_LOG_LEVEL: z
    .enum(['debug', 'info', 'warn', 'error', 'silent'], 'Must be debug, info, warn, error or silent.')
    .optional(),
  LEVY_OUTBOUND_ALLOW: z
    .string()
    .default('')
    .transform((text, context) => {
      const allowed = readAllowList(text);
      if (allowed) return allowed;
      const message = 'Must be host names, addresses or ranges without ports, such as ledger.internal,10.1.0.0/16.';
      context.addIssue({ code: 'custom', message });
      return z.NEVER;
    }),
  LEVY_URL: httpUrl.optional(),
  LEVY_API_KEY: apiKey.optional(),
  LEVY_TENANT: z.string().optional(),
});

export type Settings = z.output<typeof settingsSchema>;

/** An empty variable counts as unset. No value is echoed, since several are secrets. */
export function readSettings(environment: NodeJS.ProcessEnv): Settings {
  const result = settingsSchema.safeParse(
    Object.fromEntries(Object.entries(environment).filter(([, value]) => value !== '')),
  );
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  throw new SetupError(`The setting ${String(issue?.path[0])} ${issue?.message.replace(/^Must/, 'must')}`);
}

export function requireSetting<Name extends keyof Settings>(
  settings: Settings,
  name: Name,
): NonNullable<Settings[Name]> {
  const value = settings[name];
  if (value === undefined)
    throw new SetupError(`This command needs the setting ${name}; set it, or run \`levy dev\` for the embedded stack.`);
  return value;
}
