import type { Role } from '../domain/parties/tenants/api-key.ts';

export const EVERYONE: readonly Role[] = ['owner', 'operator', 'merchant', 'partner'];

type Link = readonly [label: string, path: string];

interface Section {
  readonly heading?: string;
  readonly links: readonly Link[];
}

const STAFF_SECTIONS: readonly Section[] = [
  {
    links: [
      ['Overview', ''],
      ['Accounts', '/accounts'],
      ['Events', '/events'],
      ['Fees', '/fees'],
      ['Calculator', '/calculator'],
    ],
  },
  {
    heading: 'Prices',
    links: [
      ['Fee schedules', '/schedules'],
      ['Fee packages', '/fee-packages'],
      ['Billing packages', '/billing-packages'],
      ['Recurrent templates', '/templates'],
      ['Pricings', '/pricings'],
      ['Collectors', '/collectors'],
    ],
  },
  {
    heading: 'Billing',
    links: [
      ['Runs', '/runs'],
      ['Periods', '/periods'],
      ['Settlements', '/settlements'],
      ['Reports', '/reports'],
    ],
  },
  {
    heading: 'Setup',
    links: [
      ['Imports', '/imports'],
      ['Exchange rates', '/exchange-rates'],
      ['Settings', '/settings'],
    ],
  },
];

export const NAVIGATION: Readonly<Record<Role, readonly Section[]>> = {
  owner: STAFF_SECTIONS,
  operator: STAFF_SECTIONS,
  merchant: [
    {
      links: [
        ['Fees', '/fees'],
        ['Settlements', '/settlements'],
        ['Rates', '/rates'],
        ['Recurrent charges', '/charges'],
      ],
    },
  ],
  partner: [{ links: [['Commissions', '/commissions']] }],
};
