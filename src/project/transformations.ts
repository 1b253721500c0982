import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Transformation } from '../core/chain.js';
import { messageOf, usageError } from '../core/errors.js';
import { anyOf } from '../core/secrets.js';
import type { Variables } from '../core/target.js';
import type { Files } from './files.js';
import type { Transformations } from './option-types.js';
import type { Settings } from './settings.js';
import { expand } from './variables.js';

/** Literal and in one pass: a replacement is never replaced again, and the longest match wins. */
function replacerFor(replace: Settings['replace'], variables: Variables): Transformation {
  const values = new Map(
    Object.entries(replace).map(([key, value]) => [key, expand(value, variables, `replace.${key}`)]),
  );
  const pattern = anyOf(values.keys());
  return (text) => (values.size === 0 ? text : text.replace(pattern, (key) => values.get(key) ?? key));
}

async function loadModule(path: string, files: Files): Promise<Transformation> {
  const name = files.label(path);
  const fail = (what: string): never => {
    const next = 'Its default export must be a function that takes a script and returns a string.';
    throw usageError('bad-transform', `The transformation ${name} ${what}`, next, { location: { file: name } });
  };
  // Reading it first gives a missing module, or one outside the workspace, the usual message.
  files.text(path);
  const loaded: { default?: unknown } = await import(/* webpackIgnore: true */ pathToFileURL(path).href).catch(
    (error) => fail(`cannot be loaded: ${messageOf(error)}`),
  );
  const transform = loaded.default;
  if (typeof transform !== 'function') return fail('exports no function.');
  return (text, _, file) => {
    let result: unknown;
    try {
      result = transform(text);
    } catch (error) {
      fail(`failed on ${file}: ${messageOf(error)}`);
    }
    return typeof result === 'string' ? result : fail(`returned no string for ${file}.`);
  };
}

export function replacementsOf({ replace, placeholders }: Settings): Settings['replace'] {
  return {
    ...Object.fromEntries(Object.entries(placeholders).map(([name, value]) => [`\${${name}}`, value])),
    ...replace,
  };
}

/** `replace` first, then the modules in their order; and those for both directions before those for one. */
export async function loadTransformation(
  settings: Settings,
  folder: string,
  files: Files,
  variables: Variables,
): Promise<Transformation> {
  const load = async ({ replace = {}, transform = [] }: Partial<Transformations>): Promise<Transformation[]> => {
    const loaded = [replacerFor(replace, variables)];
    for (const each of transform)
      loaded.push(typeof each === 'string' ? await loadModule(resolve(folder, each), files) : (text) => each(text));
    return loaded;
  };
  const common = await load({ ...settings, replace: replacementsOf(settings) });
  const all = { up: [...common, ...(await load(settings.ups))], down: [...common, ...(await load(settings.downs))] };
  return (text, direction, file) =>
    all[direction].reduce((result, transform) => transform(result, direction, file), text);
}
