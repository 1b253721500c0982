/** The pattern of one identifier, with or without quotes. It needs the flag `u`. */
export const IDENTIFIER = String.raw`(?:"(?:[^"]|"")+"|[\p{L}_][\p{L}\p{N}_$]*)`;

export function quoteIdentifier(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

/** The reverse, for a name that the server printed. It may have no quotes. */
export function unquoted(identifier: string): string {
  return identifier.startsWith('"') ? identifier.slice(1, -1).replaceAll('""', '"') : identifier;
}

/** The name that an identifier in a script means: without quotes, it is folded to lower case. */
export function foldedName(identifier: string): string {
  return identifier.startsWith('"') ? unquoted(identifier) : identifier.toLowerCase();
}
