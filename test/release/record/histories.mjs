// Records the histories that the tests do not make: node test/release/record/histories.mjs <built checkout of the release>
import { saveHistory } from '../../workflows/history-files.mjs';
import { chosenCheckout } from './checkout.mjs';
import { newTenant, until } from './client.mjs';
import { withStack } from './stack.mjs';

const SOON_MS = 3000;

async function newClient({ url, thirdPartyUrl }, id, collectors) {
  const t = await newTenant(url, id);
  await t.accounts('merchant', ['bank']);
  for (let number = 1; number <= collectors; number += 1) {
    await t.post('/v1/collectors', {
      name: `Cards ${number}`,
      kind: 'file',
      url: `${thirdPartyUrl}/cards-{period}.csv`,
      interval: 'monthly',
      accountId: 'bank',
      eventType: 'card_active',
      mapping: { id: 'card' },
    });
  }
  return t;
}

/** A fee with one cycle, which its workflow has to sleep for. Answers that workflow once it sleeps. */
async function subscribeSoon({ workflows }, t) {
  const dueAt = Date.now() + SOON_MS;
  const span = { effectiveFrom: new Date(dueAt).toISOString(), effectiveTo: new Date(dueAt + 1).toISOString() };
  await t.subscribe({ name: 'Access', amount: '31.00' }, { targetId: 'bank', ...span });
  const cycle = workflows.getHandle(`${t.id}/recurrent/monthly`);
  await until('the timer', async () => {
    const history = await cycle.fetchHistory().catch(() => undefined);
    return history?.events.some((event) => event.timerStartedEventAttributes);
  });
  return { cycle, dueAt };
}

/** The histories of a workflow's runs, the first first, once the last has ended. */
async function historiesOf({ workflows }, workflowId) {
  await workflows.getHandle(workflowId).result();
  const histories = [];
  let runId;
  do {
    histories.unshift(await workflows.getHandle(workflowId, runId).fetchHistory());
    runId = histories[0].events[0].workflowExecutionStartedEventAttributes.continuedExecutionRunId;
  } while (runId);
  return histories;
}

async function close(stack, t) {
  const { runId } = await t.close('2026-03');
  return historiesOf(stack, (await t.get(`/v1/runs/${runId}`)).workflowId);
}

async function cycleThatSleeps(stack) {
  const { cycle } = await subscribeSoon(stack, await newClient(stack, 'sleeping', 0));
  const [first, next] = await historiesOf(stack, cycle.workflowId);
  return { 'recurrent-cycle-continued-as-new': first, 'recurrent-cycle-continuation': next };
}

async function closeThatOutgrowsItsHistory(stack) {
  const [first, next] = await close(stack, await newClient(stack, 'outgrowing', 2));
  return { 'billing-period-continued-as-new': first, 'billing-period-continuation': next };
}

async function closeThatCollectsAndCharges(stack) {
  const t = await newClient(stack, 'collecting', 1);
  const { cycle, dueAt } = await subscribeSoon(stack, t);
  // Without its own workflow, the fee is left for the close to charge.
  await cycle.terminate();
  await until('the fee to fall due', () => Date.now() > dueAt);
  const [history] = await close(stack, t);
  return { 'billing-period-collecting-and-charging': history };
}

const { checkout, commit } = chosenCheckout();
await withStack(checkout, async (stack) => {
  await stack.startWorker();
  for (const record of [cycleThatSleeps, closeThatOutgrowsItsHistory, closeThatCollectsAndCharges]) {
    for (const [name, history] of Object.entries(await record(stack))) saveHistory(`${name}-${commit}`, history);
  }
});
