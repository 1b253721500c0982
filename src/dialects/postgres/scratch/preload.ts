import { parseTrees } from './parser.js';

/**
 * Compiles the parser and the generator of rows once the process next waits, as it does for a replay. An error shows
 * again where they are used.
 */
export function preload(): void {
  setImmediate(() => void Promise.allSettled([parseTrees('SELECT'), import('./rows/not-valid.js')]));
}
