import { closest, distance } from 'fastest-levenshtein';

/** `toLocaleString` would load locale data, which takes longer than most commands' own work. */
export function grouped(n: number): string {
  return String(n).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** The words and numbers of a text, in lower case. */
export function wordsIn(text: string): string[] {
  return text.toLowerCase().match(/[\p{L}\p{N}_]+/gu) ?? [];
}

export function count(n: number, noun: string, plural: string = `${noun}s`): string {
  return `${grouped(n)} ${n === 1 ? noun : plural}`;
}

/** "a, b and c"; a long list is cut, and says by how much. */
export function listOf(items: readonly string[], most: number = 5): string {
  const shown = items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}

export function namesOf(items: readonly { name: string }[], most?: number): string {
  const names = items.map((item) => item.name);
  return listOf(names, most);
}

/** "Did you mean x? " when a candidate is near enough to be a typing mistake, else nothing. */
export function didYouMean(given: string, candidates: readonly string[]): string {
  if (candidates.length === 0) return '';
  const completed = candidates.find(
    (candidate) => given !== '' && (candidate.startsWith(given) || candidate.endsWith(`_${given}`)),
  );
  const nearest = closest(given, candidates);
  const best = completed ?? (distance(given, nearest) <= Math.max(2, given.length / 3) ? nearest : undefined);
  return best === undefined ? '' : `Did you mean ${best}? `;
}

export function formatDuration(ms: number): string {
  if (ms < 1000) return `${Math.round(ms)} ms`;
  if (ms < 120_000) return `${Number((ms / 1000).toFixed(1))} s`;
  const seconds = Math.round(ms / 1000);
  return `${Math.floor(seconds / 60)} min${seconds % 60 === 0 ? '' : ` ${seconds % 60} s`}`;
}

/** For a command that is to be pasted into a shell. */
export function shellWord(text: string): string {
  return /^[\w.-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;
}
