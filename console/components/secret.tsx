import { Callout } from './blocks.tsx';
import type { Screen } from './layout.tsx';

export function secretScreen(frame: Omit<Screen, 'body'>, secret: string): Screen {
  return {
    ...frame,
    body: (
      <div class="form card padded">
        <Callout tone="warn">Copy it now. It is shown only this once.</Callout>
        <code class="secret">{secret}</code>
      </div>
    ),
  };
}
