import type { FileEntry } from '../files.js';
import { isFolder, walk, type LayoutReader } from './reader.js';

/** What the migrations folders hold, at any depth. It is walked once, and only if that is needed. */
export class Tree {
  #walked: { files: FileEntry[]; levels: FileEntry[][] } | undefined;

  constructor(
    private readonly reader: LayoutReader,
    /** Those of the migrations folders themselves. */
    readonly entries: readonly FileEntry[],
  ) {}

  #walk(): { files: FileEntry[]; levels: FileEntry[][] } {
    if (this.#walked) return this.#walked;
    const files: FileEntry[] = [];
    const levels: FileEntry[][] = [];
    walk(this.reader, this.entries, (entry, depth) => {
      (levels[depth] ??= []).push(entry);
      if (!isFolder(entry)) files.push(entry);
    });
    return (this.#walked = { files, levels });
  }

  /** In the order of their paths. */
  get files(): readonly FileEntry[] {
    return this.#walk().files;
  }

  /** The files and folders of each depth, the highest first. */
  get levels(): readonly (readonly FileEntry[])[] {
    return this.#walk().levels;
  }
}
