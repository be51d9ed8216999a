import type { Scalar } from '../../kernel/fields.ts';
import { type Filter, matches, toTests } from '../../kernel/filter.ts';

/** The account that is shown its rates. */
export interface Viewer {
  readonly accountId: string;
  /** Registered to other merchants. A channel that was never registered may be anyone's. */
  readonly foreignChannels: ReadonlySet<string>;
}

export function channelsNamedIn(filter: Filter | null | undefined): readonly string[] {
  return toTests(filter ?? {}).flatMap((test) =>
    test.field.own === 'channelId' && 'values' in test ? test.values : [],
  );
}

function withoutForeign(channels: Scalar | Scalar[], { foreignChannels }: Viewer): Scalar | Scalar[] | undefined {
  const rest = [channels].flat().filter((id) => !foreignChannels.has(String(id)));
  if (rest.length === 0) return undefined;
  return Array.isArray(channels) ? rest : channels;
}

/** Whether an event of the account could pass the filter. */
export function admits(filter: Filter | null | undefined, { accountId, foreignChannels }: Viewer): boolean {
  return toTests(filter ?? {}).every((test) => {
    if (test.field.own === 'accountId') return matches([test], { accountId });
    if (test.field.own !== 'channelId' || test.operator !== 'in') return true;
    return test.values.some((id) => !foreignChannels.has(id));
  });
}

/** A filter that admits the account, without the names of other clients and their channels. */
export function ownFilter({ accountId: _accountId, channelId, ...rest }: Filter, viewer: Viewer): Filter {
  if (channelId === undefined) return rest;
  if (typeof channelId !== 'object' || Array.isArray(channelId)) {
    const own = withoutForeign(channelId, viewer);
    return own === undefined ? rest : { ...rest, channelId: own };
  }
  const { not, ...bounds } = channelId;
  const excluded = withoutForeign(not ?? [], viewer);
  const condition = excluded === undefined ? bounds : { ...bounds, not: excluded };
  return Object.keys(condition).length === 0 ? rest : { ...rest, channelId: condition };
}
