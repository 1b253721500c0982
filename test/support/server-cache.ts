import { execFileSync } from 'node:child_process';
import { createHash, randomUUID } from 'node:crypto';
import { mkdirSync, mkdtempSync, readFileSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { DEFAULT_VERSION, pinnedBuild } from '../../src/dialects/postgres/native/fetch.js';
import { binaries, newestVersion, servers } from './servers.js';

/** A PATH whose `npm` is this shell script. */
export function pathWithNpm(parent, script) {
  const folder = mkdtempSync(join(parent, 'npm-'));
  writeFileSync(join(folder, 'npm'), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return [folder, '/usr/bin', '/bin'].join(delimiter);
}

/** Packs the tests' usual server as the pinned build of a version. Like npm's, the archive lists its links. */
export function packedAs(parent, major) {
  const folder = mkdtempSync(join(parent, 'archive-'));
  const run = (script, ...args) => execFileSync('sh', ['-ec', script, ...args], { cwd: folder, encoding: 'utf8' });
  const copy = `mkdir -p package/native; cd package
    for part in bin lib share; do if [ -d "$0/$part" ]; then cp -RP "$0/$part" native; fi; done
    find native -type l | while read -r link; do echo "$link"; readlink "$link"; rm "$link"; done`;
  const links = [...run(copy, dirname(binaries())).matchAll(/(.+)\n(.+)\n/g)].map(([, target, source]) => ({
    source: join(dirname(target), source),
    target,
  }));
  writeFileSync(join(folder, 'package/native/pg-symlinks.json'), JSON.stringify(links));
  run('tar -cf - package | gzip -1 > server.tgz');
  const archive = join(folder, 'server.tgz');
  const hash = `sha512-${createHash('sha512').update(readFileSync(archive)).digest('base64')}`;
  return { build: { ...pinnedBuild(major), hash }, PATH: pathWithNpm(parent, `cp '${archive}' .`) };
}

/** Lets smt find the installed servers. With no target it wants its newest pinned build, so the newest stands in. */
export function offerServers() {
  const newest = dirname(binaries(newestVersion()));
  const { PATH, SMT_CACHE_DIR } = process.env;
  process.env.PATH = [PATH, ...servers().values()].join(delimiter);
  const { version, platform } = pinnedBuild(DEFAULT_VERSION);
  const link = join(SMT_CACHE_DIR, `link-${randomUUID()}`);
  mkdirSync(SMT_CACHE_DIR, { recursive: true });
  symlinkSync(newest, link);
  renameSync(link, join(SMT_CACHE_DIR, `postgres-${version}-${platform}`));
}
