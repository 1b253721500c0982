import type { Direction } from './migration.js';
/** `index` counts from 1. */
export type MoveEvent = {
    direction: Direction | 'repeat';
    name: string;
    index: number;
    total: number;
};
/** What a command reports while it runs. Secrets are already removed. */
export type RunEvent = EventBody & {
    /** With `tenants`: the schema that it is about. */
    tenant?: string;
};
type EventBody = 
/** A migration starts. */
({
    type: 'started';
} & MoveEvent)
/** A migration has committed. */
 | ({
    type: 'finished';
    durationMs: number;
} & MoveEvent)
/** Output of the database server. */
 | {
    type: 'notice';
    message: string;
}
/** Shows that a long operation is still running. */
 | {
    type: 'progress';
    message: string;
} | {
    type: 'warning';
    message: string;
};
export type Listener = (event: RunEvent) => void;
export {};
