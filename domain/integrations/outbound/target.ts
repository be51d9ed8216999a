import { text } from '../../kernel/fields.ts';

function whyUnfit(value: string): string | undefined {
  const url = /^https?:\/\/\S+$/i.test(value) && URL.canParse(value) ? new URL(value) : undefined;
  if (!url) return 'Must be an http or https URL such as "https://example.com/levy".';
  if (url.username || url.password) return 'Must not hold a user name or password: a URL is shown and audited.';
  return undefined;
}

/** Whether its address may be called is judged at each call, since a name can resolve differently each time. */
export const targetUrl = text
  .superRefine((value, context) => {
    const message = whyUnfit(value);
    if (message) context.addIssue({ code: 'custom', message });
  })
  .meta({ example: 'https://example.com/levy' });
