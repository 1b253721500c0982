import type { LayoutName } from './layout.js';
import { type LayoutReader } from './reader.js';
import type { Tree } from './tree.js';
export interface Detection {
    layout: LayoutName;
    /** The tool that the project shows by its own signs, where the names of some files gave another layout. */
    tool?: LayoutName;
}
export declare function detectLayout(reader: LayoutReader, tree: Tree, folder: string): Detection;
