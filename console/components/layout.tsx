import type { Child, PropsWithChildren } from 'hono/jsx';
import type { Notice } from '../http/cookies.ts';
import { href } from '../http/href.ts';
import { useVisit } from '../http/visit.ts';
import { NAVIGATION } from '../navigation.ts';
import { Callout } from './blocks.tsx';
import { ActionButton } from './buttons.tsx';
import { words } from './words.ts';

export type Crumb = readonly [label: string, address: string];

/** What a page puts into the frame. */
export interface Screen {
  readonly title: string;
  /** The pages above this one. The first decides which link of the navigation is current. */
  readonly trail?: readonly Crumb[];
  readonly badge?: Child;
  readonly about?: Child;
  readonly actions?: Child;
  readonly body: Child;
}

/** The policy forbids inline styles and `eval`, and pages with money on them are kept in no storage. */
const HTMX_SETTINGS = JSON.stringify({
  includeIndicatorStyles: false,
  allowEval: false,
  allowScriptTags: false,
  attributesToSettle: [],
  historyCacheSize: 0,
  refreshOnHistoryMiss: true,
});

export function Document({ title, children }: PropsWithChildren<{ title: string }>) {
  return (
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="htmx-config" content={HTMX_SETTINGS} />
        <title>{`${title} · Levy`}</title>
        <link rel="icon" href={href('/static/icon.svg')} />
        <link rel="stylesheet" href={href('/static/uplot.css')} />
        <link rel="stylesheet" href={href('/static/console.css')} />
        <script defer src={href('/static/htmx.js')} />
        <script type="module" src={href('/static/console.js')} />
      </head>
      <body>{children}</body>
    </html>
  );
}

export function Brand() {
  return (
    <span class="brand">
      <img src={href('/static/icon.svg')} alt="" width="22" height="22" />
      Levy
    </span>
  );
}

function Sidebar({ current }: { current: string }) {
  const { caller, pickedTenant } = useVisit();
  const isCurrent = (path: string) => current === href(path) || (path !== '' && current.startsWith(`${href(path)}/`));
  return (
    <header class="sidebar">
      <div class="sidebar-top">
        <Brand />
        <button type="button" class="button menu-toggle" aria-expanded="false" aria-controls="menu">
          Menu
        </button>
      </div>
      <div id="menu">
        <div class="tenant">
          <strong>{pickedTenant?.name ?? 'No tenant yet'}</strong>
          <span>
            {[words(caller.role), caller.accountId, pickedTenant?.mode === 'test' && 'Test mode']
              .filter(Boolean)
              .join(' · ')}
            {caller.role === 'owner' && [' · ', <a href={href('/tenants')}>Switch tenant</a>]}
          </span>
        </div>
        <nav aria-label="Sections">
          {pickedTenant &&
            NAVIGATION[caller.role].map(({ heading, links }) => (
              <div>
                {heading && <p>{heading}</p>}
                {links.map(([label, path]) => (
                  <a href={href(path)} aria-current={isCurrent(path) ? 'page' : undefined}>
                    {label}
                  </a>
                ))}
              </div>
            ))}
        </nav>
        <div class="sidebar-end">
          {pickedTenant && <span title="Times are in this zone">{pickedTenant.timeZone}</span>}
          <ActionButton to={href('/sign-out')} kind="quiet">
            Sign out
          </ActionButton>
        </div>
      </div>
    </header>
  );
}

function Confirmation() {
  return (
    <dialog id="confirmation" aria-labelledby="question">
      <form method="dialog">
        <p id="question" />
        <div class="buttons">
          <button type="submit" class="button" value="">
            Go back
          </button>
          <button type="submit" class="button primary" value="yes">
            Confirm
          </button>
        </div>
      </form>
    </dialog>
  );
}

export function Layout({ screen, notice }: { screen: Screen; notice: Notice | undefined }) {
  const { title, trail = [], badge, about, actions, body } = screen;
  return (
    <Document title={title}>
      <a class="skip" href="#main">
        Skip to the content
      </a>
      <div class="frame">
        <Sidebar current={trail[0]?.[1] ?? useVisit().url.pathname} />
        <main id="main">
          <div class="heading">
            <div>
              {trail.length > 0 && (
                <nav class="trail" aria-label="Pages above this one">
                  {trail.map(([label, address]) => (
                    <a href={address}>{label}</a>
                  ))}
                </nav>
              )}
              <div class="title">
                <h1>{title}</h1>
                {badge}
              </div>
              {about && <p class="about">{about}</p>}
            </div>
            {actions && <div class="buttons">{actions}</div>}
          </div>
          {notice && <Callout tone={notice.tone}>{notice.text}</Callout>}
          <p id="offline" class="callout bad" role="alert" hidden>
            Levy did not answer, so this page may be out of date. Load it again.
          </p>
          {body}
        </main>
      </div>
      <Confirmation />
    </Document>
  );
}
