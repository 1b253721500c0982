import { dirname, resolve } from 'node:path';
import { compareText } from '../../core/version-order.js';
import { pathFrom } from '../paths.js';

const INSTEAD_OF = /^--[ \t]*smt:[ \t]*instead-of[ \t]+(.+?)[ \t]*$/gim;

/** The files and folders whose place the squash at this path takes. */
export function insteadOf(text: string, squash: string): string[] {
  return [...text.matchAll(INSTEAD_OF)].map(([, path = '']) => resolve(dirname(squash), path));
}

/** Adds the lines with which a squash takes the place of the files and folders that other databases still run. */
export function withInsteadOf(text: string, squash: string, paths: readonly string[]): string {
  if (paths.length === 0) return text;
  const lines = [...new Set(paths)].map((path) => `-- smt: instead-of ${pathFrom(dirname(squash), path)}`);
  const heading = '-- Other databases still run these. Without its line here, each would run again after this script.';
  return [text.replace(INSTEAD_OF, '').trimEnd(), '', heading, ...lines.sort(compareText)].join('\n');
}
