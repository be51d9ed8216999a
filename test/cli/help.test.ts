import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createProgram } from '../../dist/cli/program.js';

const MANUAL = readFileSync(new URL('../../docs/command-line.md', import.meta.url), 'utf8');

test.each(createProgram().commands.map((command) => [command.name(), command]))(
  'levy %s has examples in its help, and all its options in the manual',
  (name, command) => {
    let help = '';
    command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
    expect(help).toMatch(new RegExp(`Examples:\\n.*levy ${name}`));
    const terms = [`levy ${name}`, ...command.options.map(({ long }) => long)];
    expect(terms.filter((term) => !MANUAL.includes(term))).toEqual([]);
  },
);
