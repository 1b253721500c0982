import { usageError, type Location, type SmtError } from '../../../core/errors.js';
import type { Fragment } from '../fragment.js';

/**
 * A part of a changelog, in the shape that all of Liquibase's formats share: an XML element or attribute, a key in
 * YAML or JSON, or what a comment in formatted SQL declares.
 */
export interface Element {
  name: string;
  file: string;
  line: number;
  /** Its text. */
  value?: Fragment;
  /** Set on an attribute, or on a key with a plain value. */
  isSetting?: boolean;
  children: Element[];
  /** The last line that belongs to it, and the column in which its children start, counted from 0. */
  extent?: { lastLine: number; indent: number };
}

/** The settings that decide whether an element applies. */
export const FILTERS = ['context', 'contextFilter', 'labels', 'dbms'];

export function changelogError({ file, line }: Location, message: string, next: string): SmtError {
  return usageError('bad-layout', message, next, { location: { file, line } });
}

export function childrenNamed({ children }: Element, name: string): Element[] {
  return children.filter((child) => child.name === name);
}

/** The items of a list in YAML are joined by commas. */
function textOf({ value, children }: Element): string {
  return value?.text.trim() ?? children.flatMap((item) => (item.name === '-' && item.value?.text) || []).join(', ');
}

/** The text of the first of these children that has any. */
export function settingOf(element: Element, ...names: string[]): string | undefined {
  return names.flatMap((name) => childrenNamed(element, name).slice(0, 1).map(textOf)).find(Boolean);
}
