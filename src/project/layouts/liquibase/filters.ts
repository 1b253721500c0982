const TOKEN = /[(),!@]|[^\s(),!@]+/g;
const OPERATOR = /^([(),!@]|and|or|not)$/;
const MOST_TOKENS = 1000;

/** Liquibase's names for the databases, where smt's differ. */
const DBMS_NAMES: Record<string, string> = { postgres: 'postgresql' };

export function matchesDbms(list: string | undefined, dialect: string): boolean {
  const names = (list ?? '').toLowerCase().match(/[^\s,]+/g) ?? [];
  const own = DBMS_NAMES[dialect] ?? dialect;
  if (names.some((name) => name === 'all')) return true;
  if (names.some((name) => name === 'none' || name === `!${own}`)) return false;
  return names.some((name) => name === own) || names.every((name) => name.startsWith('!'));
}

export function namesInFilter(expression: string): string[] {
  return (expression.toLowerCase().match(TOKEN) ?? []).filter((token) => !OPERATOR.test(token));
}

/**
 * Evaluates an expression of contexts or labels, with `and`, `or` or a comma, `not` or `!`, and parentheses. Where
 * no names are `given`, each term holds unless it is marked with `@`. Gives undefined for what is no expression.
 */
export function evaluate(expression: string, given: readonly string[] | undefined): boolean | undefined {
  const tokens: string[] = expression.toLowerCase().match(TOKEN) ?? [];
  const names = new Set(given?.map((name) => name.toLowerCase()));
  let isValid = tokens.length <= MOST_TOKENS;
  const take = (...expected: string[]): boolean => expected.includes(tokens[0] ?? '') && tokens.shift() !== undefined;

  const term = (): boolean => {
    let isRequired = take('@');
    const isNegated = take('!', 'not');
    isRequired ||= take('@');
    if (take('(')) {
      const value = either();
      isValid &&= take(')');
      return value !== isNegated;
    }
    const words: string[] = [];
    while (tokens[0] !== undefined && !OPERATOR.test(tokens[0])) words.push(tokens.shift() ?? '');
    isValid &&= words.length > 0;
    return (given === undefined && !isRequired) || names.has(words.join(' ')) !== isNegated;
  };
  const both = (): boolean => {
    let value = term();
    while (take('and')) value = term() && value;
    return value;
  };
  const either = (): boolean => {
    let value = both();
    while (take('or', ',') && tokens.length > 0) value = both() || value;
    return value;
  };
  const value = isValid && either();
  return isValid && tokens.length === 0 ? value : undefined;
}
