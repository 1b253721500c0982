import { relative, sep } from 'node:path';

export function slashed(path: string): string {
  return sep === '/' ? path : path.replaceAll(sep, '/');
}

/** The way from a folder to a path, with slashes on every system. */
export function pathFrom(folder: string, path: string): string {
  return slashed(isInside(path, folder) ? path.slice(folder.length + 1) : relative(folder, path));
}

/** At any depth. Both paths are resolved. */
export function isInside(path: string, folder: string): boolean {
  return path[folder.length] === sep && path.startsWith(folder);
}

export function isAtOrInside(path: string, folder: string): boolean {
  return path === folder || isInside(path, folder);
}
