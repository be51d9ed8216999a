import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';

const load = (checkout, path) => import(pathToFileURL(join(checkout, path)).href);

function describeOption({ long, short, required, argChoices = [] }) {
  const spellings = [long, short].filter(Boolean).map((flag) => (required ? `${flag} <value>` : flag));
  return [...spellings, ...argChoices.map((choice) => `${long} ${choice}`)];
}

/** For each command, what it takes and what it cannot do without. */
async function commandsOf(checkout) {
  const program = (await load(checkout, 'dist/cli/program.js')).createProgram();
  const describe = ({ options, registeredArguments }) => {
    const places = registeredArguments.map(({ required }, index) => ({ name: `argument ${index + 1}`, required }));
    return {
      takes: [...places.map(({ name }) => name), ...options.flatMap(describeOption)],
      requires: [
        ...places.filter(({ required }) => required).map(({ name }) => name),
        ...options.filter(({ mandatory }) => mandatory).map(({ long }) => long),
      ],
    };
  };
  return Object.fromEntries([
    ['levy', describe(program)],
    ...program.commands.map((command) => [`levy ${command.name()}`, describe(command)]),
  ]);
}

async function settingsOf(checkout) {
  const { shape } = (await load(checkout, 'dist/cli/settings.js')).settingsSchema;
  const takes = Object.keys(shape);
  return { takes, requires: takes.filter((name) => !shape[name].safeParse(undefined).success) };
}

/** Types leave no trace in a module, so their names are read from its declarations. */
function declaredNames(path) {
  const text = readFileSync(path.replace(/\.[jt]s$/, '.d.ts'), 'utf8');
  const captured = (pattern) => [...text.matchAll(pattern)].map(([, group]) => group);
  return [
    ...captured(/^export (?:declare )?(?:type|interface|class|const|function) (\w+)/gm),
    ...captured(/^export (?:type )?\{([^}]*)\}/gm).flatMap((list) => list.match(/\w+(?=\s*(,|$))/g) ?? []),
    ...captured(/^export \* from '(.+)'/gm).flatMap((from) => declaredNames(join(dirname(path), from))),
  ];
}

async function exportsOf(checkout) {
  const { name, exports } = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));
  const entries = Object.entries(exports).map(async ([entry, path]) => {
    const isModule = path.endsWith('.js');
    const values = isModule ? Object.keys(await load(checkout, path)) : [];
    const types = isModule ? declaredNames(join(checkout, path)).filter((each) => !values.includes(each)) : [];
    return [name + entry.slice(1), [...values.sort(), ...types.sort().map((type) => `type ${type}`)]];
  });
  return Object.fromEntries(await Promise.all(entries));
}

/** What a built checkout offers besides HTTP. */
export async function surfaceOf(checkout) {
  return {
    commands: await commandsOf(checkout),
    settings: await settingsOf(checkout),
    exports: await exportsOf(checkout),
  };
}
