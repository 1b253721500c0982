/** What smt does with a command of SQL*Plus itself. */
export type CommandKind = 'remark' | 'message' | 'skip' | 'define' | 'exit' | 'exec' | 'include' | 'refuse';

// The part in lower case may be left off, wholly or from its end. The last line of `refuse` is SQLcl's.
const COMMANDS: Record<CommandKind, string> = {
  remark: 'REMark',
  message: 'PAUse PROmpt',
  skip: 'BREak BTItle CLear COLumn COMPute DESCribe REPFooter REPHeader SET SHOw SPOol TIMIng TTItle UNDEFine WHENEVER',
  define: 'DEFine',
  exit: 'EXIT QUIT',
  exec: 'EXECute',
  include: 'STArt',
  refuse: `ACCept Append ARCHIVE ARGument ATTRibute Change CONFIG CONNect COPY DEL DISConnect EDit GET HELP
    HISTory HOst Input List OERR PASSWord PING PRInt RECOVER Run SAVe SHUTDOWN STARTUP STORE VARiable XQUERY
    CD DDL INFOrmation LB LIQUIBASE LOAD SCRIPT UNLOAD`,
};

const COMMAND_KINDS = new Map(
  Object.entries(COMMANDS).flatMap(([commandKind, names]) =>
    names.split(/\s+/).flatMap((name) => {
      const optional = name.replace(/^[A-Z]+/, '').length;
      return Array.from({ length: optional + 1 }, (_, cut): [string, CommandKind] => [
        name.slice(0, name.length - cut).toUpperCase(),
        commandKind as CommandKind,
      ]);
    }),
  ),
);

const SQL_SET = /^SET (TRANSACTION|ROLE|CONSTRAINTS?) /;

/** Undefined for SQL and PL/SQL. `head` is asked only where the first word does not decide. */
export function commandKindOf(word: string, head: () => string): CommandKind | undefined {
  if (word === '@') return 'include';
  if (word === '!' || word === '$') return 'refuse';
  const name = word.toUpperCase();
  return name === 'SET' && SQL_SET.test(head()) ? undefined : COMMAND_KINDS.get(name);
}

/** A command's words and quoted values, up to a comment. */
export function commandWords(command: string): string[] {
  const words: string[] = command.match(/--.*|'[^']*'|"[^"]*"|[^\s;]+/g) ?? [];
  return words.filter((word) => word !== '-' && !word.startsWith('--'));
}

const ADVICE: [RegExp, string][] = [
  [/^(ACC|ARG)/i, 'Use a placeholder, and give its value under `replace` or `secrets` in smt.yml.'],
  [/^(CONN|DISC)/i, 'Remove it. To work in another schema, write ALTER SESSION SET CURRENT_SCHEMA.'],
  [/^(VAR|PRI)/i, 'Declare the variable in a PL/SQL block, and print it with DBMS_OUTPUT.'],
];

export function adviceAgainst(command: string): string {
  return ADVICE.find(([pattern]) => pattern.test(command))?.[1] ?? 'Remove it, or do its work in SQL or PL/SQL.';
}
