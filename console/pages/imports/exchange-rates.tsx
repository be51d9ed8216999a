import { counted } from '../../../domain/kernel/words.ts';
import { Card } from '../../components/blocks.tsx';
import { LinkButton } from '../../components/buttons.tsx';
import { FilterBar } from '../../components/filter-bar.tsx';
import { PagedTable, pageQuery } from '../../components/table.tsx';
import { Amount } from '../../components/values.tsx';
import { grouped } from '../../components/words.ts';
import { currency } from '../../forms/common.ts';
import { decimal, file, text } from '../../forms/controls.tsx';
import { editor } from '../../forms/editor.tsx';
import { rows } from '../../forms/groups.tsx';
import { href } from '../../http/href.ts';
import { view } from '../../http/page.tsx';
import { EXCHANGE_RATES } from '../crumbs.ts';
import { uploadedFile } from './uploaded-file.ts';

export const exchangeRatePages = [
  view('/exchange-rates', async (visit) => ({
    title: 'Exchange rates',
    about: 'A fee is converted at the rate of the latest day before its event, at most 7 days back.',
    actions: [
      <LinkButton to={href('/exchange-rates/new')}>Add a rate</LinkButton>,
      <LinkButton to={href('/exchange-rates/load')} kind="primary">
        Load a file
      </LinkButton>,
    ],
    body: (
      <>
        <FilterBar
          filters={[
            { name: 'date', label: 'Day', example: '2026-03-14' },
            { name: 'base', label: 'From' },
            { name: 'quote', label: 'To' },
          ]}
        />
        <Card>
          <PagedTable
            label="Exchange rates"
            page={await visit.api.get('/v1/rates', { query: pageQuery(visit, 'date', 'base', 'quote') })}
            empty="No rates yet. They are needed only where a fee’s currency is not its event’s. Load a file of the ECB or the NBP."
            columns={[
              ['Day', ({ date }) => date],
              ['One', ({ base }) => base],
              ['Is', ({ rate, quote }) => <Amount value={rate} currency={quote} />, 'number'],
            ]}
          />
        </Card>
      </>
    ),
  })),

  editor('/exchange-rates/new', ({ api }) => ({
    title: 'Add exchange rates',
    trail: [EXCHANGE_RATES],
    fields: [
      rows(
        'rates',
        [
          text('date', 'Day', { example: '2026-03-14' }),
          currency('base', 'One'),
          decimal('rate', 'Is'),
          currency('quote', 'Of'),
        ],
        { noun: 'rate', initial: 1 },
      ),
    ],
    verb: 'Save rates',
    save: async (body) => ({
      to: href('/exchange-rates'),
      notice: `${counted((await api.post('/v1/rates', { body })).recorded, 'rate')} recorded.`,
    }),
  })),

  editor(
    '/exchange-rates/load',
    (visit) => ({
      title: 'Load exchange rates',
      trail: [EXCHANGE_RATES],
      about: 'A file of the ECB or the NBP, as published.',
      fields: [file('file', 'File')],
      verb: 'Load rates',
      async save() {
        const { recorded, duplicates, unknownCurrencies } = await visit.api.post('/v1/rates/import', {
          file: uploadedFile(visit).stream(),
        });
        const skipped =
          unknownCurrencies.length > 0 ? ` Skipped the unknown currencies ${unknownCurrencies.join(', ')}.` : '';
        return {
          to: href('/exchange-rates'),
          notice: `${counted(recorded, 'rate')} recorded, ${grouped(duplicates)} already there.${skipped}`,
        };
      },
    }),
    { takesFile: true },
  ),
];
