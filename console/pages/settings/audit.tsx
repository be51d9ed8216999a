import type { AuditEntry } from '../../../domain/parties/audit-entry.ts';
import { Card } from '../../components/blocks.tsx';
import { Disclosure, leavesOf } from '../../components/data.tsx';
import { FilterBar } from '../../components/filter-bar.tsx';
import { PagedTable, pageQuery } from '../../components/table.tsx';
import { Time } from '../../components/values.tsx';
import { words } from '../../components/words.ts';
import { href } from '../../http/href.ts';
import { view } from '../../http/page.tsx';
import { SettingsTabs } from './tabs.tsx';

function changesIn({ before, after }: AuditEntry): string[] {
  const [was, is] = [new Map(leavesOf(before)), new Map(leavesOf(after))];
  return [...new Set([...is.keys(), ...was.keys()])]
    .filter((path) => was.get(path) !== is.get(path))
    .map((path) => `${path}: ${was.has(path) ? `${was.get(path)} → ` : ''}${is.get(path) ?? 'removed'}`);
}

export const auditPage = view('/settings/audit', async (visit) => ({
  title: 'Settings',
  body: [
    <SettingsTabs />,
    <FilterBar
      filters={[
        { name: 'subjectId', label: 'Id of what changed' },
        { name: 'action', label: 'Action', example: 'api_key.created' },
        { name: 'keyId', label: 'Id of the key' },
      ]}
    />,
    <Card>
      <PagedTable
        label="Audit log"
        page={await visit.api.get('/v1/audit', { query: pageQuery(visit, 'subjectId', 'action', 'keyId') })}
        empty="Every change of prices, accounts and keys is listed here."
        columns={[
          ['Time', ({ at }) => <Time at={at} />],
          ['Change', (entry) => <Disclosure summary={words(entry.action)} lines={changesIn(entry)} />],
          [
            'Of',
            ({ subjectId }) => (
              <a href={href('/settings/audit', { subjectId })}>
                <code>{subjectId}</code>
              </a>
            ),
          ],
          ['By', ({ role, keyId }) => <a href={href('/settings/audit', { keyId })}>{words(role)}</a>],
        ]}
      />
    </Card>,
  ],
}));
