import { Tabs } from '../../components/blocks.tsx';
import { href } from '../../http/href.ts';

const TABS = [
  ['General', ''],
  ['API keys', '/keys'],
  ['Webhooks', '/webhooks'],
  ['Connector', '/connector'],
  ['Audit log', '/audit'],
];

export function SettingsTabs() {
  return <Tabs tabs={TABS.map(([label = '', path]) => [label, href(`/settings${path}`)])} />;
}
