import type { Migration } from '../../core/migration.js';
import { sqlTokens } from '../layouts/delimiters.js';

/** The tables of a history, as far as its text shows them, without their schemas. */
export interface TableUse {
  created: ReadonlySet<string>;
  /** Those that it alters or refers to before it creates them, if it ever does. */
  needed: ReadonlySet<string>;
}

const TABLE = String.raw`(?:IF (?:NOT )?EXISTS )?(?:ONLY )?(?:\S+ \. )?"?(\w+)`;
const USE = new RegExp(
  String.raw`\b(?:(CREATE (?:\w+ ){0,2}TABLE|RENAME TO)|REFERENCES|ALTER TABLE(?! IF )) ${TABLE}`,
  'gi',
);
/** A larger script is a dump or data, and would only slow the search. */
const LONGEST = 2 ** 20;

function codeOf(sql: string): string {
  return [...sqlTokens(sql)].flatMap(({ kind, text }) => (kind === 'comment' || text[0] === "'" ? [] : text)).join(' ');
}

export function tableUseOf(migrations: readonly Migration[]): TableUse {
  const [created, needed] = [new Set<string>(), new Set<string>()];
  for (const { up } of migrations.flatMap(({ steps }) => steps)) {
    if (up.text.length > LONGEST) return { created, needed };
    for (const [, creates, name = ''] of codeOf(up.text).matchAll(USE)) {
      if (creates) created.add(name.toLowerCase());
      else if (!created.has(name.toLowerCase())) needed.add(name.toLowerCase());
    }
  }
  return { created, needed };
}
