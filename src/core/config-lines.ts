/** Settings that a message offers for smt.yml. */
export type ConfigValues = Record<string, string | readonly string[] | Record<string, string> | undefined>;

const PLAIN_SCALAR = /^(?!(true|false|null)$)(?![\d.eExo_+-]+$)[\w./][\w./-]*$/i;

export function scalar(text: string): string {
  if (PLAIN_SCALAR.test(text)) return text;
  return /\p{Cc}/u.test(text) ? JSON.stringify(text) : `'${text.replaceAll("'", "''")}'`;
}

/** As YAML. Empty values are left out. */
export function configLines(values: ConfigValues): string {
  return Object.entries(values)
    .flatMap(([key, value = []]) => {
      if (typeof value === 'string') return `${key}: ${scalar(value)}`;
      const items = Array.isArray(value)
        ? value.map((item: string) => `  - ${scalar(item)}`)
        : Object.entries(value).map(([name, item]) => `  ${scalar(name)}: ${scalar(item)}`);
      return items.length > 0 ? [`${key}:`, ...items] : [];
    })
    .join('\n');
}
