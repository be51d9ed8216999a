import { spawnSync } from 'node:child_process';

const BLOCK = /^```(\w*)([^\n]*)\n([\s\S]*?)^```$/gm;

/** Bash itself knows whether a quote or a here-document is still open. */
function isComplete(command) {
  return !command.endsWith('\\') && spawnSync('bash', ['-n'], { input: `${command}\n` }).stderr.length === 0;
}

function commandsOf(text, firstLine) {
  const steps = [];
  let isOpen = false;
  for (const [index, line] of text.trimEnd().split('\n').entries()) {
    if (!isOpen && !line.startsWith('$ ')) {
      if (steps.length === 0) throw new Error(`The console block at line ${firstLine} must begin with "$ "`);
      steps.at(-1).shown += `${line}\n`;
      continue;
    }
    if (isOpen) steps.at(-1).command += `\n${line}`;
    else steps.push({ line: firstLine + index, command: line.slice(2), shown: '' });
    isOpen = !isComplete(steps.at(-1).command);
  }
  if (isOpen) throw new Error(`The command at line ${steps.at(-1).line} never ends`);
  return steps;
}

/** What a reader does, in order: saves each block that has a `title`, and runs each command of a `console` block. */
export function readGuide(markdown) {
  return [...markdown.matchAll(BLOCK)].flatMap(({ 1: language, 2: attributes, 3: text, index }) => {
    const file = /title="([^"]+)"/.exec(attributes)?.[1];
    if (file) return { file, text };
    return language === 'console' ? commandsOf(text, markdown.slice(0, index).split('\n').length + 1) : [];
  });
}
