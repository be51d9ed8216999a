import { EVENT_KINDS } from '../kinds.ts';
import { simplify } from '../tables/header.ts';

const byWord = (meanings: Record<string, string>) =>
  new Map(Object.entries(meanings).flatMap(([meaning, words]) => words.split(' ').map((word) => [word, meaning])));

/** The row may complete later, and is recorded from the download in which it has. */
export const NOT_COMPLETED = 'not completed';

// A payment that was later refunded or disputed did happen. What followed it is a row of its own.
const OUTCOME_WORDS = byWord({
  successful:
    'successful succeeded success paid completed complete captured settled cleared approved accepted processed posted booked ok refunded partiallyrefunded disputed',
  declined:
    'declined failed failure denied refused rejected error expired canceled cancelled voided void abandoned blocked',
  [NOT_COMPLETED]: 'pending processing inprogress unpaid uncaptured incomplete',
});

const TYPE_WORDS = new Map([
  ...EVENT_KINDS.map(({ type }) => [simplify(type), type] as const),
  ...byWord({ payment: 'sale charge', refund: 'refunded', chargeback: 'dispute' }),
]);

export const usualOutcome = (word: string) => OUTCOME_WORDS.get(simplify(word));

export const usualType = (word: string) => TYPE_WORDS.get(simplify(word));
