import type { Files } from '../../files.js';
import { LIMITS } from '../../limits.js';
import type { Report } from '../reader.js';
import { FORMATTED_HEADER } from '../signs.js';
import type { Element } from './element.js';
import { CHANGESET_LINE, readFormattedSql, readRawSql } from './formatted-sql.js';
import { readXml } from './xml.js';
import { readYaml } from './yaml.js';

export const CHANGELOG_FILE = /\.(sql|xml|ya?ml|json)$/i;

/** A changelog in any of Liquibase's formats. Its name is `databaseChangeLog`, unless the file is something else. */
export function parseChangelog(files: Files, path: string, report: Report, warn: (message: string) => void): Element {
  const file = files.label(path);
  if (!/\.sql$/i.test(path)) return (/\.xml$/i.test(path) ? readXml : readYaml)(file, files.text(path, LIMITS.config));
  const text = files.text(path);
  if (FORMATTED_HEADER.test(text)) return readFormattedSql(file, text, report);
  if (CHANGESET_LINE.test(text))
    warn(
      `${file} does not start with \`--liquibase formatted sql\`. As in Liquibase, all of it runs as one changeset, and its \`--changeset\` and \`--rollback\` lines are only comments.`,
    );
  return readRawSql(file, text);
}
