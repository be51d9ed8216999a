import { describe, expect, test } from 'vitest';
import { contentOf } from './content.mjs';
import { differences } from './differences.ts';
import { RELEASES, readJson } from './releases.ts';
import { useUpgradedLevy } from './upgraded-levy.ts';

/** A worker prunes these once they are old, and a verification is one more run. */
const isHousekeeping = ({ path, headers }) => /^\/v1\/runs|\/deliveries$/.test(path) || headers?.['idempotency-key'];

/** The upgrade's alerts, which misstated.test.ts reads. */
const INTENDED = { '6156d31/misstated': ['GET /v1/alerts as operator: answer.items had 0 items, and has 5'] };

async function changesIn(levy, tenantId, answers) {
  const changes = [];
  for (const { as, path, body, headers, status, answer } of answers) {
    const method = body ? 'POST' : 'GET';
    // A key's repeat gets the very answer that the release gave, which lacks the fields that have been added since.
    const options = { isDocumented: !headers?.['idempotency-key'] };
    const now = await levy.tenant(tenantId, as).send(method, path, body, headers, options);
    const where = `${method} ${path} as ${as}: `;
    changes.push(...differences(status, now.status, `${where}status`));
    if (now.status === status) changes.push(...differences(answer, contentOf(now), `${where}answer`));
  }
  return changes;
}

describe.each(RELEASES)('the database of %s', (release) => {
  const tenants = readJson(release, 'tenants.json');
  const answersOf = (id) => readJson(release, `answers/${id}.json`);

  describe('once migrated', () => {
    const levy = useUpgradedLevy(release, { worker: false });

    test.each(Object.keys(tenants))('gives %s the answers, reports and explanations that it did', async (id) => {
      expect(await changesIn(levy, id, answersOf(id))).toEqual(INTENDED[`${release}/${id}`] ?? []);
    });
  });

  describe('with a worker', () => {
    const levy = useUpgradedLevy(release);
    const atRest = Object.keys(tenants).filter((id) => !tenants[id].runs);

    test.each(atRest)('verifies each period of %s as it did, and leaves the books as they were', async (id) => {
      for (const recorded of tenants[id].verifications) {
        const now = await levy.tenant(id).post('/v1/verifications', { period: recorded.period });
        expect(now).toMatchObject({ ...recorded, mismatchCount: 0, ledgerBalanced: true });
      }
      const books = answersOf(id).filter((each) => !isHousekeeping(each));
      expect(await changesIn(levy, id, books)).toEqual(INTENDED[`${release}/${id}`] ?? []);
    });
  });
});
