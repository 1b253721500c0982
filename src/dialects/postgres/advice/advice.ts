import type { Finding, Rule } from '../../../core/hazard.js';
import { hazardAdvice } from '../hazard-advice.js';
import { codeTokens, isLiteral } from '../literals.js';
import { fixOf } from './fix.js';
import type { Observed } from './observed.js';
import { trimmed } from './migrations.js';

interface Advice {
  rules: Rule[];
  /** Matches the statement's words, in upper case and one space apart. */
  statement?: RegExp;
  partitioned?: true;
  since?: number;
  text: string;
}

const WHEN_QUIET = 'run it when there is little traffic';
const NEW_PARTITION = /\b(ATTACH PARTITION|PARTITION OF)\b/;
const CHANGES_TYPE = /\bALTER (COLUMN )?(?!TYPE )\S+ (SET DATA )?TYPE\b/;
const BUILDS: Rule[] = ['blocking-index', 'unique'];

/** The first that matches is given. Without one, the rule's general advice fits. */
const ADVICE: Advice[] = [
  {
    rules: ['rewrite'],
    statement: /\bSET UNLOGGED\b/,
    text: `SET UNLOGGED always copies the table under this lock: ${WHEN_QUIET}. Afterwards a crash empties the table, and replicas do not have its rows.`,
  },
  {
    rules: ['rewrite'],
    statement: /\bSET (LOGGED|ACCESS METHOD)\b/,
    text: `This always copies the table under this lock: ${WHEN_QUIET}, or fill a new table in batches and switch over to it.`,
  },
  {
    rules: ['rewrite', 'blocking-index', 'blocking-refresh'],
    statement: /\bSET TABLESPACE\b/,
    text: `SET TABLESPACE always copies the files under this lock: ${WHEN_QUIET}. pg_repack moves a table online, and REINDEX (TABLESPACE ...) with CONCURRENTLY an index.`,
  },
  {
    rules: ['rewrite', 'blocking-index', 'blocking-refresh'],
    statement: /^(VACUUM|CLUSTER|REPACK)\b/,
    text: `A plain VACUUM makes free space usable again and blocks nobody. To shrink or order the table online, use pg_repack outside the migration; or else ${WHEN_QUIET}.`,
  },
  {
    rules: ['rewrite'],
    statement: CHANGES_TYPE,
    text: 'Add a column of the new type, keep it in step with a trigger, fill it in batches, and switch over to it.',
  },
  {
    rules: ['rewrite'],
    statement: /\bSTORED\b|\bSET EXPRESSION\b/,
    text: 'A stored generated column is computed for every row. Add a plain column, set it with a trigger, and fill it in batches.',
  },
  {
    rules: ['rewrite'],
    statement: /\b(AS IDENTITY|(SMALL|BIG)?SERIAL[248]?)\b/,
    text: 'Every row gets a number under this lock. Add a plain column, set its default to nextval of a new sequence, and fill the old rows in batches.',
  },
  {
    rules: ['rewrite'],
    statement: /\bADD\b.*\bDEFAULT\b/,
    text: 'A volatile default is computed for every row. Add the column without it, then SET DEFAULT, and fill the old rows in batches.',
  },
  {
    rules: ['rewrite'],
    statement: /^ALTER TABLE .*\bADD\b/,
    text: "A column of a domain with constraints is checked in every row. Use the domain's base type, and add a CHECK ... NOT VALID.",
  },
  {
    rules: ['blocking-scan'],
    statement: /^ALTER DOMAIN .*\bVALIDATE\b/,
    text: `Validating a domain's constraint blocks writes to every table that uses the domain: ${WHEN_QUIET}, or leave it NOT VALID.`,
  },
  {
    rules: ['blocking-scan'],
    statement: /^ALTER DOMAIN\b/,
    text: 'Add it as a CHECK ... NOT VALID, which checks new values only, and look for old ones that break it with a SELECT. VALIDATE CONSTRAINT on a domain blocks writes too.',
  },
  {
    rules: ['blocking-scan'],
    statement: /\bFOR VALUES WITH\b/,
    text: `The rows of a hash partition are always checked under this lock: ${WHEN_QUIET}.`,
  },
  {
    rules: ['blocking-scan', 'foreign-key', ...BUILDS],
    statement: NEW_PARTITION,
    text: "First prove the bounds with a CHECK that is added NOT VALID and then validated: on a table to attach, and its opposite on a default partition. Give a table to attach its parent's indexes and foreign keys beforehand too.",
  },
  {
    rules: BUILDS,
    statement: /\bEXCLUDE (USING|\()|\bWITHOUT OVERLAPS\b/,
    text: `An exclusion constraint cannot be built concurrently or added NOT VALID: ${WHEN_QUIET}.`,
  },
  {
    rules: ['blocking-scan', 'check', 'foreign-key', 'unique'],
    statement:
      /^ALTER TABLE .*\bADD (?!(CONSTRAINT|CHECK|UNIQUE|PRIMARY|FOREIGN|EXCLUDE|NOT)\b)[^,]* (REFERENCES|CHECK|UNIQUE|PRIMARY)\b/,
    text: 'Add the column without its constraint. Then add a CHECK or foreign key NOT VALID and validate it in a later migration, or build a unique index concurrently.',
  },
  {
    rules: ['blocking-scan'],
    statement: /^(DO|CALL)\b/,
    text: 'A lock lasts until its transaction commits: put the DDL and the bulk work in separate migrations.',
  },
  {
    rules: ['blocking-index'],
    statement: /^REINDEX\b/,
    text: `Use REINDEX with CONCURRENTLY, in a migration of its own. The index of an exclusion constraint does not allow that: ${WHEN_QUIET}.`,
  },
  {
    rules: ['blocking-index'],
    statement: CHANGES_TYPE,
    text: `The change of type rebuilds this index. Drop it with DROP INDEX CONCURRENTLY, change the type, and create it again concurrently; queries lack it meanwhile. If it is unique or partitioned, keep it and ${WHEN_QUIET}.`,
  },
  {
    rules: ['check', 'foreign-key'],
    statement: CHANGES_TYPE,
    text: 'The change of type checks this constraint again. Drop it first, add it again NOT VALID, and validate it in a later migration.',
  },
  {
    rules: BUILDS,
    statement: /^ALTER TABLE\b/,
    partitioned: true,
    text: 'On each partition, use CREATE UNIQUE INDEX CONCURRENTLY and ADD CONSTRAINT ... USING INDEX. The statement on the partitioned table then adopts them.',
  },
  {
    rules: BUILDS,
    partitioned: true,
    text: 'A partitioned table cannot be indexed concurrently. Create the index ON ONLY the table, build it CONCURRENTLY on each partition, and attach those with ALTER INDEX ... ATTACH PARTITION.',
  },
  {
    rules: BUILDS,
    statement: /^CREATE (UNIQUE )?INDEX\b/,
    text: 'Add CONCURRENTLY after INDEX, in a migration of its own.',
  },
  {
    rules: ['foreign-key'],
    since: 18,
    text: 'Add it NOT VALID, and run VALIDATE CONSTRAINT in a later migration.',
  },
  {
    rules: ['foreign-key'],
    partitioned: true,
    text: 'Before PostgreSQL 18, a partitioned table takes no NOT VALID foreign key. Add it NOT VALID to each partition, and validate those in a later migration. The statement on the partitioned table then adopts them.',
  },
  {
    rules: ['not-null'],
    since: 18,
    text: 'Use ADD CONSTRAINT name NOT NULL column NOT VALID, and run VALIDATE CONSTRAINT in a later migration.',
  },
  {
    rules: ['backfill'],
    text: 'Work in batches, in a DO block that commits after each and is a migration of its own. If it stops, it starts again from the first batch, so it must be safe to run twice on a row.',
  },
];

/** The rules that a safe form of the statement removes. */
const FIXABLE = new Set<Rule>([
  ...BUILDS,
  'rewrite',
  'blocking-refresh',
  'blocking-scan',
  'not-null',
  'check',
  'foreign-key',
  'backfill',
]);

/** Adds the advice that fits the statement, its table and the server's version, with the SQL where there is one. */
export async function withAdvice(findings: Finding[], observed: Observed): Promise<Finding[]> {
  if (!findings.some(({ rule }) => FIXABLE.has(rule) || rule === 'long-lock')) return findings;
  const { operation, changes, version } = observed;
  const words = codeTokens(operation.sql).map((token) => (isLiteral(token) ? "'" : token.text.toUpperCase()));
  const outline = /^DO$/.test(words[0] ?? '') ? operation.sql.toUpperCase().replaceAll(/\s+/g, ' ') : words.join(' ');
  const hasOwnWork = findings.some(({ rule }) => FIXABLE.has(rule));
  const safe = hasOwnWork ? await fixOf(observed) : undefined;
  // These only wait under a lock that an earlier statement took.
  const isMovable = /^(UPDATE|DELETE|INSERT|MERGE|WITH)\b|^ALTER TABLE [^,]* VALIDATE CONSTRAINT \S+$/.test(outline);
  const moved = [`${trimmed(operation.statement.text)};`];
  const advised = findings.map((finding): Finding => {
    const { rule, table } = finding;
    const isPartitioned = changes.some(({ original }) => original.name === table && original.partitioned);
    const advice = ADVICE.find(
      ({ rules, statement, partitioned, since = 0 }) =>
        rules.includes(rule) &&
        (statement?.test(outline) ?? true) &&
        (!partitioned || isPartitioned) &&
        version >= since,
    )?.text;
    const moves =
      (rule === 'long-lock' && !finding.advice && operation.data === undefined) ||
      (rule === 'blocking-scan' && isMovable);
    const fix = moves ? moved : FIXABLE.has(rule) ? safe : undefined;
    return { ...finding, ...(advice && { advice }), ...(fix && { fix }) };
  });
  // Checking a constraint also scans the other tables that it involves.
  const cause = advised.find(({ rule }) => rule === 'foreign-key' || rule === 'rewrite');
  return advised.map((finding) =>
    finding.rule === 'blocking-scan' && cause && !finding.advice
      ? { ...finding, advice: cause.advice ?? hazardAdvice[cause.rule] }
      : finding,
  );
}
