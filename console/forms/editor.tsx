import type { Child } from 'hono/jsx';
import { STATUS_OF } from '../../api/http/problems.ts';
import { FormProof, LinkButton } from '../components/buttons.tsx';
import type { Crumb, Screen } from '../components/layout.tsx';
import { type Done, finish, type Page, type PageOptions, show } from '../http/page.tsx';
import type { Visit } from '../http/visit.ts';
import { type Field, type FormState, together, typedFrom, type Values } from './field.ts';
import { filledWith, RefusalSummary, type Refused, reshape, reshaping, submit } from './form.tsx';

export interface Editor {
  readonly title: string;
  /** The last is where Cancel leads. */
  readonly trail: readonly Crumb[];
  readonly about?: Child;
  readonly actions?: Child;
  readonly fields: readonly Field[];
  readonly values?: object | undefined;
  /** The words on the button. */
  readonly verb: string;
  /** Asked first. `{amount}` stands for what is typed in the field of that name. */
  readonly confirm?: string;
  /** Shown above and below the form. */
  readonly before?: Child;
  readonly after?: Child;
  /** Returns a screen for what can be shown only once, such as a new key. */
  save(values: Values): Promise<Done | Screen>;
}

interface FormProps {
  readonly editor: Editor;
  readonly address: string;
  readonly state: FormState;
  readonly refused: Refused | undefined;
  readonly takesFile: PageOptions['takesFile'];
}

function EditorForm({ editor: { trail, fields, verb, confirm }, address, state, refused, takesFile }: FormProps) {
  const back = trail.at(-1)?.[1];
  return (
    <form
      id="editor"
      class="form card padded"
      method="post"
      action={address}
      enctype={takesFile && 'multipart/form-data'}
      data-confirm={confirm}
    >
      <FormProof />
      <RefusalSummary refused={refused} />
      <div class="fields">{together(fields).show(state, '')}</div>
      <div class="buttons">
        <button type="submit" class="button primary">
          {verb}
        </button>
        {back && (
          <LinkButton to={back} kind="quiet">
            Cancel
          </LinkButton>
        )}
      </div>
    </form>
  );
}

/** A page with one form. A refusal keeps what was typed, and shows each cause beside its field. */
export function editor(path: string, load: (visit: Visit) => Promise<Editor> | Editor, options?: PageOptions): Page {
  async function serve(visit: Visit): Promise<Response> {
    const loaded = await load(visit);
    const { title, trail, about, actions, fields, values = {}, before, after, save } = loaded;
    const field = together(fields);
    const timeZone = visit.pickedTenant?.timeZone ?? 'UTC';
    const address = visit.url.pathname + visit.url.search;

    function showForm({ typed, added }: Pick<FormState, 'typed' | 'added'>, refused?: Refused) {
      const state = {
        typed,
        added,
        timeZone,
        causes: refused?.causes ?? new Map(),
        reshapes: reshaping('post', address, '#editor'),
      };
      const form = (
        <EditorForm editor={loaded} address={address} state={state} refused={refused} takesFile={options?.takesFile} />
      );
      return show(
        visit,
        { title, trail, about, actions, body: [before, form, after] },
        refused && STATUS_OF[refused.error.problem.code],
      );
    }

    if (visit.context.req.method !== 'POST') return showForm({ typed: filledWith(field, { ...values }, timeZone) });
    const typed = typedFrom(visit.form);
    if (typed.has('_reshape')) return showForm({ typed, added: reshape(typed) });
    const { result, refused } = await submit(field, typed, timeZone, save);
    if (refused) return showForm({ typed }, refused);
    return 'to' in result ? finish(visit, result) : show(visit, result);
  }
  return { methods: ['GET', 'POST'], path, ...options, serve };
}

/** An edit replaces only the fields that it names, so each stored field that the form no longer holds is sent as null. */
export function asEdit(values: Values, stored: object): Values {
  return { ...Object.fromEntries(Object.keys(stored).map((name) => [name, null])), ...values };
}
