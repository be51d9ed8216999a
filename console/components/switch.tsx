import { hrefOf } from '../http/href.ts';
import { ActionButton } from './buttons.tsx';
import { Badge } from './values.tsx';

export function EnabledBadge({ enable }: { enable: boolean }) {
  return <Badge status={enable ? 'enabled' : 'disabled'} />;
}

/** Posts to `<list>/<id>/enable` or `/disable`. */
export function Switch({ list, of: { id, enable } }: { list: string; of: { id: string; enable: boolean } }) {
  return enable ? (
    <ActionButton to={hrefOf(list, id, 'disable')}>Disable</ActionButton>
  ) : (
    <ActionButton to={hrefOf(list, id, 'enable')} kind="primary">
      Enable
    </ActionButton>
  );
}
