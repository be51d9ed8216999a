import { Aside } from './values.tsx';
import { grouped } from './words.ts';

const LEAVES_SHOWN = 200;

/** Each plain value inside an object, under its path. */
export function leavesOf(value: unknown, path = ''): [path: string, text: string][] {
  if (value === null || value === undefined) return [];
  if (typeof value !== 'object') return [[path, String(value)]];
  return Object.entries(value).flatMap(([name, inner]) => leavesOf(inner, path ? `${path}.${name}` : name));
}

/** Lines that open on a click. */
export function Disclosure({ summary, lines }: { summary: string; lines: readonly string[] }) {
  return (
    <details>
      <summary>{summary}</summary>
      {lines.slice(0, LEAVES_SHOWN).map((line) => (
        <div>
          <code>{line}</code>
        </div>
      ))}
      <Aside>{lines.length > LEAVES_SHOWN && `And ${grouped(lines.length - LEAVES_SHOWN)} more.`}</Aside>
    </details>
  );
}
