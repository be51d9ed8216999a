import { randomUUID } from 'node:crypto';
import type { PropsWithChildren } from 'hono/jsx';
import { useVisit } from '../http/visit.ts';

interface ButtonProps {
  readonly to: string;
  readonly kind?: 'primary' | 'danger' | 'small' | 'quiet' | undefined;
}

export function LinkButton({ to, kind, children }: PropsWithChildren<ButtonProps>) {
  return (
    <a class={`button ${kind ?? ''}`} href={to}>
      {children}
    </a>
  );
}

/** In every form that changes something: proof that the console made it, and an id by which it acts only once. */
export function FormProof() {
  return (
    <>
      <input type="hidden" name="_token" value={useVisit().formToken} />
      <input type="hidden" name="_submission" value={randomUUID()} />
    </>
  );
}

/** With `confirm`, the question is asked first. */
export function ActionButton({
  to,
  kind,
  confirm,
  children,
}: PropsWithChildren<ButtonProps & { confirm?: string | undefined }>) {
  return (
    <form method="post" action={to} data-confirm={confirm}>
      <FormProof />
      <button type="submit" class={`button ${kind ?? ''}`}>
        {children}
      </button>
    </form>
  );
}
