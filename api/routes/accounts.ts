import { z } from 'zod';
import { currentInstant } from '../../activities/kernel/clock.ts';
import { editAccount, loadAccount, registerAccounts } from '../../activities/parties/accounts/accounts.ts';
import { makeChange } from '../../activities/parties/change.ts';
import { mapPage, pageSchema } from '../../domain/kernel/paging.ts';
import {
  accountBatch,
  accountEdit,
  accountInput,
  accountQuery,
  accountSchema,
  statusChange,
} from '../../domain/parties/accounts/account.ts';
import { viewAccount } from '../../domain/parties/accounts/history.ts';
import { listAccounts } from '../../store/parties/accounts.ts';
import { answer } from '../http/answer.ts';
import { changing, reading, route, transact } from '../http/kinds.ts';

export const accountRoutes = [
  route(
    {
      method: 'post',
      path: '/v1/accounts',
      summary: 'Register an account',
      description: 'The same account again answers 200.',
      body: accountInput,
      result: accountSchema,
      statuses: [201, 200],
    },
    (call) =>
      transact(call, call.tenant.id, (tx) =>
        makeChange(tx, call.caller, async (change) => {
          const [opened] = await registerAccounts(change, [call.body], () => []);
          return answer(opened ? 201 : 200, viewAccount(opened ?? (await loadAccount(tx, call.body.id)), change.now));
        }),
      ),
  ),
  changing(
    {
      method: 'post',
      path: '/v1/accounts/batch',
      summary: 'Register many accounts',
      description: 'All or none.',
      body: accountBatch,
      result: z.object({ recorded: z.int(), duplicates: z.int() }),
    },
    async (change, { body }) => {
      const opened = await registerAccounts(change, body.accounts, (index) => ['accounts', index]);
      return { recorded: opened.length, duplicates: body.accounts.length - opened.length };
    },
  ),
  reading(
    { path: '/v1/accounts', summary: 'List accounts', query: accountQuery, result: pageSchema(accountSchema) },
    async ({ visible, query }) => {
      const now = currentInstant();
      return mapPage(await listAccounts(visible, query, now), (account) => viewAccount(account, now));
    },
  ),
  reading(
    { path: '/v1/accounts/{id}', summary: 'Read an account', result: accountSchema },
    async ({ session, param }) => viewAccount(await loadAccount(session, param('id')), currentInstant()),
  ),
  changing(
    {
      method: 'patch',
      path: '/v1/accounts/{id}',
      summary: 'Edit an account',
      description: 'Status, segment and portfolio are dated.',
      body: accountEdit,
      result: accountSchema,
    },
    (change, { param, body }) => editAccount(change, param('id'), body),
  ),
  changing(
    {
      method: 'post',
      path: '/v1/accounts/{id}/status',
      summary: "Change an account's status",
      body: statusChange,
      result: accountSchema,
    },
    (change, { param, body }) => editAccount(change, param('id'), body),
  ),
];
