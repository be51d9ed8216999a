import { useVisit } from '../http/visit.ts';
import { words } from './words.ts';

export interface ListFilter {
  readonly name: string;
  readonly label: string;
  readonly choices?: readonly string[];
  /** The choice that holds when none is made, if that is not "all". */
  readonly usual?: string | undefined;
  readonly example?: string;
}

/** Filters are in the address, so that every view of a list can be kept and shared. */
export function FilterBar({ filters, verb = 'Filter' }: { filters: readonly ListFilter[]; verb?: string }) {
  const { url, query } = useVisit();
  return (
    <form class="filters" method="get" action={url.pathname}>
      {filters.map(({ name, label, choices, usual, example }) => (
        <div class="field">
          <label for={`filter-${name}`}>{label}</label>
          {choices ? (
            <select id={`filter-${name}`} name={name}>
              {usual === undefined && <option value="">All</option>}
              {choices.map((choice) => (
                <option value={choice} selected={choice === (query[name] ?? usual)}>
                  {words(choice)}
                </option>
              ))}
            </select>
          ) : (
            <input
              id={`filter-${name}`}
              name={name}
              value={query[name] ?? usual}
              placeholder={example}
              autocomplete="off"
            />
          )}
        </div>
      ))}
      <button type="submit" class="button">
        {verb}
      </button>
      {filters.some(({ name }) => query[name]) && (
        <a class="button quiet" href={url.pathname}>
          Clear
        </a>
      )}
    </form>
  );
}
