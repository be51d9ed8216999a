import type { Child, PropsWithChildren } from 'hono/jsx';
import { useVisit } from '../http/visit.ts';
import type { Crumb } from './layout.tsx';

export function Card({
  title,
  about,
  actions,
  children,
}: PropsWithChildren<{ title?: string; about?: Child; actions?: Child }>) {
  return (
    <section class="card">
      {title && (
        <header>
          <div>
            <h2>{title}</h2>
            {about && <p class="about">{about}</p>}
          </div>
          {actions && <div class="buttons">{actions}</div>}
        </header>
      )}
      {children}
    </section>
  );
}

/** Side by side where there is room. */
export function Columns({ children }: PropsWithChildren) {
  return <div class="columns">{children}</div>;
}

export function Stack({ children }: PropsWithChildren) {
  return <div class="stack">{children}</div>;
}

export function Empty({ action, children }: PropsWithChildren<{ action?: Child }>) {
  return (
    <div class="empty">
      <p>{children}</p>
      {action}
    </div>
  );
}

export function Callout({ tone, children }: PropsWithChildren<{ tone: 'good' | 'warn' | 'bad' | 'plain' }>) {
  return (
    <div class={`callout ${tone}`} role={tone === 'bad' ? 'alert' : 'status'}>
      {children}
    </div>
  );
}

/** Names and their values. A name without a value is left out. */
export function Facts({
  of,
  style = 'facts',
}: {
  of: readonly (readonly [string, Child])[];
  style?: 'facts' | 'figures';
}) {
  const known = of.filter(([, value]) => value !== undefined && value !== null && value !== false && value !== '');
  return (
    <dl class={style}>
      {known.map(([name, value]) => (
        <div>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

export function Figures({ of }: { of: readonly (readonly [string, Child])[] }) {
  return <Facts of={of} style="figures" />;
}

export function Tabs({ tabs }: { tabs: readonly Crumb[] }) {
  const { pathname } = useVisit().url;
  return (
    <nav class="tabs" aria-label="Parts of this page">
      {tabs.map(([label, address]) => (
        <a href={address} aria-current={address === pathname ? 'page' : undefined}>
          {label}
        </a>
      ))}
    </nav>
  );
}

export interface Moment {
  readonly title: Child;
  readonly when: Child;
  readonly isCurrent: boolean;
  readonly figures?: Child;
  readonly actions?: Child;
}

export function Timeline({ moments }: { moments: readonly Moment[] }) {
  return (
    <ol class="timeline">
      {moments.map(({ title, when, isCurrent, figures, actions }) => (
        <li class={isCurrent ? 'current' : undefined}>
          <div>
            <div>{title}</div>
            <span class="aside">{when}</span>
          </div>
          {figures && <div class="number">{figures}</div>}
          {actions && <div class="buttons">{actions}</div>}
        </li>
      ))}
    </ol>
  );
}
