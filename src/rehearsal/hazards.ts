import { allowedRules } from '../core/directives.js';
import { locate } from '../core/excerpt.js';
import { explainFinding, type Finding, type Hazard } from '../core/hazard.js';
import type { Move } from '../core/move.js';
import type { Statement } from '../core/program.js';
import type { Schema } from '../core/schema/model.js';
import { isLarge, type TableSize } from '../core/table-size.js';
import type { Runtime } from '../engine/database.js';

export type FindingMap = Map<Statement, Finding[]>;

const CREATES_TABLE = /^CREATE\s+(?:\w+\s+){0,2}?TABLE\s+(?:IF\s+NOT\s+EXISTS\s+)?([^\s(]+)/i;

function bare(table: string): string {
  return table
    .replaceAll('"', '')
    .toLowerCase()
    .replace(/^public\./, '');
}

/** The data loss that a plan's text shows, except in tables that it creates. It needs no rehearsal. */
export async function readFindings(dialectOf: Runtime['dialectOf'], moves: readonly Move[]): Promise<FindingMap> {
  const findings: FindingMap = new Map();
  const created = new Set<string>();
  for (const { program, done } of moves.flatMap(({ parts }) => parts)) {
    for (const statement of program.statements.slice(done)) {
      const losses = (await dialectOf(program.script.database).readLosses(statement)).filter(
        ({ table }) => !created.has(bare(table)),
      );
      if (losses.length > 0) findings.set(statement, losses);
      const table = CREATES_TABLE.exec(statement.text)?.[1];
      if (table !== undefined) created.add(bare(table));
    }
  }
  return findings;
}

/** What a down drops or empties that was there before its up, and that the up did not replace. */
export async function olderDataLost(
  dialectOf: Runtime['dialectOf'],
  up: Move,
  down: Move,
  before: Schema,
  schema: string | undefined,
): Promise<string[]> {
  // After a rename, the old name may belong to a new object.
  if (up.parts.some(({ program }) => /\bRENAME\b/i.test(program.script.text))) return [];
  const keyOf = ({ rule, table, subject }: Finding): string =>
    rule === 'drop-column' ? `column ${table}.${subject}` : `table ${table}`;
  const lossesOf = async (move: Move): Promise<Finding[]> => {
    const found = await readFindings(dialectOf, [move]);
    return [...found.values()].flat().filter(({ rule }) => rule !== 'update-without-where');
  };
  const replaced = new Set((await lossesOf(up)).map(keyOf));
  const prefixes = ['', ...(schema === undefined ? [] : [`${schema}.`, `"${schema}".`])];
  const wasThere = (loss: Finding): boolean =>
    prefixes.some((prefix) => before.objects.has(keyOf({ ...loss, table: prefix + loss.table })));
  const lost = (await lossesOf(down)).filter((loss) => wasThere(loss) && !replaced.has(keyOf(loss)));
  const acknowledged = down.parts.flatMap(({ program: { script } }) =>
    allowedRules(script, { offset: 0, text: script.text }, undefined),
  );
  return lost
    .filter(({ rule }) => !acknowledged.includes(rule))
    .map((loss) => `down ${explainFinding(loss, undefined).message}, which the up did not make`);
}

/** Each partition gives its table's finding again, and an index has another name in each. */
export function distinctFindings(findings: readonly Finding[]): Finding[] {
  const keys = findings.map((finding) =>
    /index|unique/.test(finding.rule) ? `${finding.rule} ${finding.table}` : explainFinding(finding, undefined).message,
  );
  return findings.filter((_, index) => keys.indexOf(keys[index] ?? '') === index);
}

/** Adds a message and a location to each finding, in the plan's order. */
export function toHazards(
  dialectOf: Runtime['dialectOf'],
  moves: readonly Move[],
  findings: FindingMap,
  sizes: ReadonlyMap<string, TableSize>,
): Hazard[] {
  return moves.flatMap(({ name: migration, direction, parts }) =>
    parts.flatMap(({ program: { script, statements }, done }) =>
      statements.flatMap((statement, index): Hazard[] => {
        const found = index < done ? undefined : findings.get(statement);
        if (!found?.length) return [];
        const allowed = allowedRules(script, statement, statements[index - 1]);
        const location = locate(script, statement.offset);
        const relevant = found.filter(({ rule, table }) => rule !== 'backfill' || isLarge(sizes.get(table)));
        return distinctFindings(relevant).map((finding): Hazard => {
          const { rule, table } = finding;
          const size = sizes.get(table);
          const explained = explainFinding(finding, size);
          return {
            rule,
            table,
            ...explained,
            advice: finding.advice ?? dialectOf(script.database).hazardAdvice?.[rule] ?? explained.advice,
            ...(finding.fix && { fix: finding.fix }),
            ...(size && { rows: size.rows, bytes: size.bytes }),
            ...(finding.failsIf && { failsIf: finding.failsIf }),
            migration,
            direction: direction === 'down' ? 'down' : 'up',
            location,
            allowed: allowed.includes(rule),
          };
        });
      }),
    ),
  );
}
