import type { Page } from '../http/page.tsx';
import { action } from '../http/page.tsx';

type Switchable = 'fee-packages' | 'billing-packages' | 'webhooks';

/** What the `Switch` button of a list posts to. */
export function switchActions(list: string, resource: Switchable, noun: string): Page[] {
  return (['enable', 'disable'] as const).map((verb) =>
    action(`${list}/:id/${verb}`, async ({ api, params }) => {
      await api.patch(`/v1/${resource}/{id}`, { params, body: { enable: verb === 'enable' } });
      return { notice: `The ${noun} is ${verb}d.` };
    }),
  );
}
