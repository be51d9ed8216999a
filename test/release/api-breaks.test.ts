import { expect, test } from 'vitest';
import { apiBreaks } from './api-breaks.ts';
import { readJson } from './releases.ts';

const RELEASE = readJson('6156d31', 'openapi.json');

function breaksAfter(edit) {
  const edited = structuredClone(RELEASE);
  edit(edited.components.schemas, edited.paths);
  return apiBreaks(RELEASE, edited).join('\n');
}

const report = (paths) => paths['/v1/reports/{period}'].get;

test.each([
  ['GET /v1/fees is gone', (_, paths) => delete paths['/v1/fees']],
  ['is closed to operator', (_, paths) => report(paths)['x-roles'].pop()],
  ['query:accountId is gone', (_, paths) => report(paths).parameters.splice(1, 1)],
  ['query:accountId is newly required', (_, paths) => Object.assign(report(paths).parameters[1], { required: true })],
  ['query:format no longer takes xlsx', (_, paths) => report(paths).parameters[2].schema.enum.pop()],
  ['rules[].cost is gone', ({ RuleInput }) => delete RuleInput.properties.cost],
  ['rules[].name is newly required', ({ RuleInput }) => RuleInput.required.push('name')],
  ['rules[].settlement no longer takes invoice', ({ RuleInput }) => RuleInput.properties.settlement.enum.pop()],
  ['items[] has lost a form of object', ({ PricingItem }) => PricingItem.oneOf.pop()],
  [
    '.totals.*.amountDue is gone',
    ({ Report }) => delete Report.properties.totals.additionalProperties.properties.amountDue,
  ],
  ['.period may now be absent', ({ Report }) => Report.required.shift()],
])('a break is named: %s', (expected, edit) => {
  expect(breaksAfter(edit)).toContain(expected);
});

test('a new route, choice, optional field or field of an answer is no break', () => {
  const breaks = breaksAfter(({ RuleInput, Report }, paths) => {
    paths['/v1/invoices'] = paths['/v1/fees'];
    RuleInput.properties.settlement.enum.push('later');
    RuleInput.properties.note = { type: 'string' };
    Report.properties.note = { type: 'string' };
    Report.required.push('note');
  });
  expect(breaks).toBe('');
});
