const NAME = String.raw`(?:(?:\w+|"[^"]+")\.)?(?:\w+|"[^"]+")`;
const LABELS = String.raw`ARRAY\[((?:'(?:[^']|'')*'::character varying(?:, )?)+)\]`;
const VARCHAR_IN = new RegExp(
  String.raw`(?:\((${NAME})\)|(${NAME}))::text (= ANY|<> ALL) \((?:\(${LABELS}\)|${LABELS})::text\[\]\)`,
  'g',
);

/** The server prints `IN` on a varchar in a form that it reads back as another expression. This restores the `IN`. */
export function withInLists(sql: string): string {
  return sql.replace(
    VARCHAR_IN,
    (_, name: string, bare: string, operator: string, list: string, bareList: string) =>
      `${name ?? bare} ${operator === '= ANY' ? 'IN' : 'NOT IN'} (${(list ?? bareList).replaceAll("'::character varying", "'")})`,
  );
}
