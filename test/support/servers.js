// Finds the PostgreSQL builds that the tests and the benchmark run, and installs those that are missing.
import { execFileSync, spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { cpSync, existsSync, mkdirSync, readdirSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, dirname, join, resolve } from 'node:path';

export const OLDEST = 14;
export const NEWEST = 18;

/** Under root a server runs as `nobody`, who may reach neither the checkout nor root's home. */
export const TEST_HOME = resolve(
  process.env.SMT_TEST_HOME ||
    join(process.getuid?.() === 0 ? '/var/cache' : process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'smt-test'),
);

const DEBIAN = '/usr/lib/postgresql';
const condaPrefix = (major) => join(TEST_HOME, `postgres-${major}`);
const sparePrefix = () => `${condaPrefix(serverVersion())}-spare`;

function findServers() {
  const folders = [
    ...[OLDEST, NEWEST].map((major) => join(condaPrefix(major), 'bin')),
    ...(existsSync(DEBIAN) ? readdirSync(DEBIAN) : []).map((major) => join(DEBIAN, major, 'bin')),
    ...(process.env.PATH ?? '').split(delimiter),
  ]
    .filter((bin) => ['postgres', 'initdb'].every((program) => existsSync(join(bin, program))))
    .map((bin) => dirname(realpathSync(join(bin, 'postgres'))));
  const servers = new Map();
  for (const bin of new Set(folders)) {
    const { stdout } = spawnSync(join(bin, 'postgres'), ['--version'], { encoding: 'utf8' });
    const major = Number(/\(PostgreSQL\) (\d+)/.exec(stdout)?.[1]);
    if (major >= OLDEST && !servers.has(major)) servers.set(major, bin);
  }
  return servers;
}

let found;

/** The `bin` folder of each major version on this machine. */
export function servers() {
  return (found ??= findServers());
}

export function newestVersion() {
  if (servers().size > 0) return Math.max(...servers().keys());
  throw new Error(
    `No PostgreSQL ${OLDEST} or later was found. Install micromamba, which then gets it from conda-forge, or install ` +
      "Debian's or Ubuntu's package `postgresql`, or put another installation's `bin` folder on PATH.",
  );
}

/** The major version of the tests' usual server. */
export function serverVersion() {
  return Number(process.env.SMT_TEST_POSTGRES) || newestVersion();
}

export function binaries(major = serverVersion()) {
  if (servers().has(major)) return servers().get(major);
  const micromamba = [OLDEST, NEWEST].includes(major) ? ', or micromamba, which then gets it from conda-forge' : '';
  throw new Error(`PostgreSQL ${major} was not found. Install it and put its \`bin\` folder on PATH${micromamba}.`);
}

/** A conda prefix has its own path compiled in and cannot be moved, so a link to it says that it is complete. */
function install(major, link) {
  const prefix = `${link}-${randomUUID().slice(0, 8)}`;
  console.warn(`Installing PostgreSQL ${major} from conda-forge as ${link}.`);
  const args = ['create', '-q', '-y', '-p', prefix, '-c', 'conda-forge', '--override-channels', `postgresql=${major}`];
  const { status, stderr } = spawnSync('micromamba', args, { encoding: 'utf8' });
  try {
    if (status !== 0) throw new Error(stderr.trim());
    symlinkSync(prefix, link);
  } catch (error) {
    rmSync(prefix, { recursive: true, force: true });
    // Another run may have been quicker.
    if (existsSync(link)) return;
    const message = `micromamba could not install PostgreSQL ${major}: ${error.message}`;
    if (process.env.CI) throw new Error(message, { cause: error });
    console.warn(`${message}\nGoing on with the versions that are installed.`);
  }
}

/** Without micromamba, the versions that the machine has must do. */
export function installServers() {
  const missing = [OLDEST, NEWEST].filter((major) => !servers().has(major));
  if (missing.length === 0 || spawnSync('micromamba', ['--version']).error) return;
  mkdirSync(TEST_HOME, { recursive: true });
  for (const major of missing) install(major, condaPrefix(major));
  found = undefined;
}

/** A copy of a conda prefix still reads the original's extensions, so the tests that add some get a second prefix. */
export function installSpare() {
  const major = serverVersion();
  if (existsSync(condaPrefix(major)) && !existsSync(sparePrefix())) install(major, sparePrefix());
}

/** An installation of the usual version to which a test may add extensions. If it is a copy, it is made in `parent`. */
export function spareInstallation(parent) {
  if (existsSync(sparePrefix()))
    return { bin: join(sparePrefix(), 'bin'), extensions: join(sparePrefix(), 'share/extension') };
  const asked = execFileSync(join(binaries(), 'pg_config'), ['--bindir', '--pkglibdir', '--sharedir']);
  const [bin, lib, share] = String(asked).trim().split('\n');
  // A server finds the other two folders by their place relative to its own.
  for (const folder of [bin, lib, share]) cpSync(folder, join(parent, folder), { recursive: true, dereference: true });
  return { bin: join(parent, bin), extensions: join(parent, share, 'extension') };
}
