import { quoteIdentifier } from '../../wire/identifier.js';

/** The schema's name for something that the server names in full: `public.` is left out. */
export function shortName(qualified: string): string {
  return qualified.startsWith('public.') ? qualified.slice('public.'.length) : qualified;
}

/** The same for the parts of a name in a parse tree or an error. */
export function modelName(parts: readonly (string | undefined)[]): string {
  const quoted = parts.flatMap((part) =>
    part === undefined ? [] : /^[a-z_][a-z0-9_]*$/.test(part) ? [part] : [quoteIdentifier(part)],
  );
  return shortName(quoted.join('.'));
}
