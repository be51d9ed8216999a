import type { Child } from 'hono/jsx';
import { Callout, Card, Empty } from '../components/blocks.tsx';
import type { Visit } from '../http/visit.ts';
import { type Field, together, typedFrom, type Values } from './field.ts';
import { filledWith, type Refused, reshape, reshaping, submit } from './form.tsx';

interface LiveForm {
  readonly fields: readonly Field[];
  /** What it opens with. */
  readonly values: object;
  readonly verb: string;
  /** Undefined while too little has been typed, and `waiting` is shown. */
  answer(values: Values): Promise<Child>;
  readonly waiting: string;
}

function Causes({ refused: { causes, general } }: { refused: Refused }) {
  return (
    <Callout tone="warn">
      {[...general, ...[...causes].map(([name, cause]) => `${name.replace(/^.*\.(?=\D)/, '')}: ${cause}`)].map(
        (line) => (
          <p>{line}</p>
        ),
      )}
    </Callout>
  );
}

/** A question that changes nothing, answered beside the form as it is typed. All of it is in the address. */
export async function liveForm(
  { url, tenant: { timeZone } }: Visit,
  { fields, values, verb, answer, waiting }: LiveForm,
): Promise<Child> {
  const field = together(fields);
  const typed = url.searchParams.has('_typed')
    ? typedFrom(url.searchParams)
    : filledWith(field, { ...values }, timeZone);
  const added = reshape(typed);
  const { result, refused } = await submit(field, typed, timeZone, answer);
  const reshapes = (edit: string) => ({ ...reshaping('get', url.pathname, '#live')(edit), 'hx-replace-url': 'false' });
  return (
    <div id="live" class="columns">
      <form
        class="form card padded"
        method="get"
        action={url.pathname}
        hx-get={url.pathname}
        hx-trigger="input target:input delay:200ms, change target:select:not([hx-get]), submit"
        hx-target="#answer"
        hx-select="#answer > *"
        hx-replace-url="true"
        hx-sync="this:queue last"
      >
        <input type="hidden" name="_typed" value="1" />
        <div class="fields">{field.show({ typed, added, timeZone, causes: new Map(), reshapes }, '')}</div>
        <div class="buttons">
          <button type="submit" class="button">
            {verb}
          </button>
        </div>
      </form>
      <div id="answer" class="stack" aria-live="polite">
        {refused ? (
          <Causes refused={refused} />
        ) : (
          (result ?? (
            <Card>
              <Empty>{waiting}</Empty>
            </Card>
          ))
        )}
      </div>
    </div>
  );
}
