import { type Finding, type Hazard } from '../core/hazard.js';
import type { Move } from '../core/move.js';
import type { Statement } from '../core/program.js';
import type { Schema } from '../core/schema/model.js';
import { type TableSize } from '../core/table-size.js';
import type { Runtime } from '../engine/database.js';
export type FindingMap = Map<Statement, Finding[]>;
/** The data loss that a plan's text shows, except in tables that it creates. It needs no rehearsal. */
export declare function readFindings(dialectOf: Runtime['dialectOf'], moves: readonly Move[]): Promise<FindingMap>;
/** What a down drops or empties that was there before its up, and that the up did not replace. */
export declare function olderDataLost(dialectOf: Runtime['dialectOf'], up: Move, down: Move, before: Schema, schema: string | undefined): Promise<string[]>;
/** Each partition gives its table's finding again, and an index has another name in each. */
export declare function distinctFindings(findings: readonly Finding[]): Finding[];
/** Adds a message and a location to each finding, in the plan's order. */
export declare function toHazards(dialectOf: Runtime['dialectOf'], moves: readonly Move[], findings: FindingMap, sizes: ReadonlyMap<string, TableSize>): Hazard[];
