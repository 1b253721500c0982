import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { servers } from './servers.js';

export function findProgram(name) {
  const found = spawnSync('which', [name], { encoding: 'utf8' }).stdout?.trim();
  return found || [`/usr/sbin/${name}`].find(existsSync);
}

function skipWithout({ skip }, what) {
  console.warn(`Skipped: this test needs ${what}.`);
  skip(`needs ${what}`);
}

/** Skips a test, saying why, where something that it needs is not installed. In CI that is a failure. */
export function needs(context, present, what) {
  if (present) return;
  if (process.env.CI) throw new Error(`CI must have ${what}.`);
  skipWithout(context, what);
}

/** The same for a version of PostgreSQL. Debian has only one, so CI too may lack it where there is no micromamba. */
export function needsPostgres(context, major) {
  if (findProgram('micromamba')) needs(context, servers().has(major), `PostgreSQL ${major}`);
  else if (!servers().has(major)) skipWithout(context, `PostgreSQL ${major}, or micromamba to install it`);
}
