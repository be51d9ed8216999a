import { editor } from '../../forms/editor.tsx';
import { href } from '../../http/href.ts';
import { TENANT_FIELDS } from '../tenants.tsx';
import { SettingsTabs } from './tabs.tsx';

export const generalSettingsPage = editor('/settings', ({ api, tenant }) => ({
  title: 'Settings',
  trail: [],
  before: <SettingsTabs />,
  fields: TENANT_FIELDS,
  values: tenant,
  verb: 'Save',
  async save(body) {
    await api.patch('/v1/tenants/{id}', { params: { id: tenant.id }, body });
    return { to: href('/settings'), notice: 'The settings are saved.' };
  },
}));
