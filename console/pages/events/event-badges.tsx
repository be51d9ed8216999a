import { DOUBT_CODES } from '../../../domain/events/event.ts';
import type { Priced } from '../../../domain/events/priced.ts';
import { Badge } from '../../components/values.tsx';

export function EventBadges({ event }: { event: Priced }) {
  const doubts = DOUBT_CODES.filter((code) => event.warnings?.some((warning) => warning.code === code));
  return (
    <>
      {[event.outcome === 'declined' && 'declined', event.voidedAt && 'voided', ...doubts].map(
        (status) => status && [' ', <Badge status={status} />],
      )}
    </>
  );
}
